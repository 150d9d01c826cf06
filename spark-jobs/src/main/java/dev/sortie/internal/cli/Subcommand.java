package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** What every command has: its output streams. */
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec private CommandLine.Model.@Nullable CommandSpec spec;

  PrintWriter out() {
    return Objects.requireNonNull(spec).commandLine().getOut();
  }

  PrintWriter err() {
    return Objects.requireNonNull(spec).commandLine().getErr();
  }

  CommandLine root() {
    return Objects.requireNonNull(spec).root().commandLine();
  }

  void warn(String warning) {
    err().println("Warning: " + warning);
  }

  /** Says what was read from data files, on standard error. */
  void printAccounts(InputFiles files) {
    err().print(AccountText.of(files.accounts()));
    err().flush();
  }

  /** The one of some options that was given, in either case. */
  static String choice(String flag, String given, List<String> options) {
    String chosen = given.toLowerCase(Locale.ROOT);
    if (!options.contains(chosen)) {
      throw new InputException(
          flag, "must be " + String.join(" or ", options) + ", not " + Text.show(given));
    }
    return chosen;
  }

  /** A text file of the jar. */
  static String resource(String name) {
    try (InputStream in = Subcommand.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The variant with a name, whatever the spaces in it. */
  static Variant variant(Study study, String name) {
    List<String> names = study.variants().stream().map(Variant::name).toList();
    return study.variants().get(variantIndex(names, name));
  }

  static int variantIndex(List<String> names, String name) {
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).replace(" ", "").equals(name.replace(" ", ""))) {
        return i;
      }
    }
    String first =
        names.isEmpty() ? "" : "; the first of " + names.size() + " is '" + names.get(0) + "'";
    throw new InputException("--variant", "no variant is named " + Text.show(name) + first);
  }

  /** The table with a name, in either case. */
  static Table<?> table(String name) {
    List<String> names = Table.ALL.stream().map(Table::label).toList();
    int index = names.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          "--table", "must be one of " + String.join(", ", names) + ", not " + Text.show(name));
    }
    return Table.ALL.get(index);
  }
}
