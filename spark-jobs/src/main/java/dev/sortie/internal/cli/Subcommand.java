package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import dev.sortie.internal.text.Text;
import java.io.PrintWriter;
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

  /** The variant with a name, whatever the spaces in it. */
  static Variant variant(Study study, String name) {
    return study.variants().stream()
        .filter(variant -> variant.name().replace(" ", "").equals(name.replace(" ", "")))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--variant",
                    "no variant is named "
                        + Text.show(name)
                        + "; the first of "
                        + study.variants().size()
                        + " is '"
                        + study.variants().get(0).name()
                        + "'"));
  }
}
