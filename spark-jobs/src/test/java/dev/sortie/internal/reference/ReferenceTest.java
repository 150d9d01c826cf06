package dev.sortie.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.sortie.internal.cli.Main;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.units.Spellings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Holds the reference to the code. With -Dsortie.write=true it rewrites what is generated. */
class ReferenceTest {
  private static final Path PAGES = Path.of("../docs/reference");
  private static final String GENERATED = "<!-- ReferenceTest writes the rest of this page. -->\n";
  private static final Catalog CATALOG = Catalog.builtIn();
  private static final Map<String, Probes> KEYS = new LinkedHashMap<>();

  static {
    CATALOG.domains().forEach(domain -> KEYS.put(domain.name(), new Probes(CATALOG, domain)));
    KEYS.values().forEach(keys -> KEYS.values().forEach(keys::shareSectionsOf));
  }

  @Test
  void theSchemaIsThatOfTheReaders() throws IOException {
    keep(
        Path.of("src/main/resources/dev/sortie/internal/cli/schema.json"), new Schema(KEYS).text());
  }

  @Test
  void theProbesReachEveryKeyThatTheSourceNames() throws IOException {
    String getters = "has|number|whole|numbers|flag|text|choice|section|sections|value";
    String readers = "keys|settings|study|world|file|pairs|published|terrain";
    Pattern reading =
        Pattern.compile(
            "\\b(?:(?:%s)\\s*\\.(?:%s)\\(|\\w\\(\\s*(?:%1$s),)\\s*\"([a-z][a-z0-9_]*[a-z0-9])\""
                .formatted(readers, getters));
    Set<String> named = new TreeSet<>();
    for (String module : List.of("../core/src/main", "../datasets/src/main")) {
      for (String source : texts(Path.of(module), ".java")) {
        if (source.contains("import dev.sortie.api.Settings;")) {
          reading.matcher(source).results().forEach(found -> named.add(found.group(1)));
        }
      }
    }
    assertTrue(named.size() > 100, "the pattern found only " + named);
    named.removeIf(key -> trees().anyMatch(tree -> tree.knows(key)));
    assertEquals(Set.of(), named, "add a file to src/test/resources/probes that gives these");
  }

  @Test
  void everyKeyAndChoiceIsExplained() throws IOException {
    Set<String> words = new TreeSet<>();
    trees().forEach(tree -> collect(tree, words));
    KEYS.values().forEach(keys -> words.addAll(keys.planners.keySet()));
    Set<String> explained = explained();
    // A key is explained in one of its units.
    words.removeIf(word -> Spellings.of(word).stream().anyMatch(explained::contains));
    assertEquals(Set.of(), words, "docs/reference does not name these");
  }

  private static Stream<KeyTree> trees() {
    return KEYS.values().stream()
        .flatMap(
            keys ->
                Stream.concat(
                    Stream.of(keys.study, keys.oneCase), keys.planners.values().stream()));
  }

  private static void collect(KeyTree tree, Set<String> words) {
    words.addAll(tree.options);
    tree.children.forEach(
        (key, child) -> {
          if (!key.equals("*")) {
            words.add(key);
          }
          collect(child, words);
        });
  }

  @Test
  void everyColumnIsExplained() throws IOException {
    Set<String> explained = explained();
    Set<String> missing = new TreeSet<>();
    for (Domain<?, ?> domain : CATALOG.domains()) {
      for (Table<?> table : Table.ALL) {
        table.columns(domain).forEach(column -> missing.add(column.name()));
      }
    }
    // A statistic of a column, and a coordinate of an end, are explained once for all.
    String statistic = "_(mean|sd|min|max|p\\d\\d|ci_low|ci_high)$";
    missing.removeIf(
        name ->
            Stream.of(name, name.replaceAll(statistic, ""), name.replaceAll("^(start|goal)_", ""))
                .anyMatch(explained::contains));
    assertEquals(Set.of(), missing, "docs/reference does not name these");
  }

  /** The words that are set as code in the written parts of the reference. */
  private static Set<String> explained() throws IOException {
    Pattern code = Pattern.compile("```.*?```|`[^`]+`", Pattern.DOTALL);
    return texts(PAGES, ".md").stream()
        .flatMap(page -> code.matcher(page.split(GENERATED, -1)[0]).results())
        .flatMap(found -> Pattern.compile("[^\\w+-]+").splitAsStream(found.group()))
        .collect(Collectors.toSet());
  }

  @Test
  void everyFlagIsListed() throws IOException {
    StringBuilder page = new StringBuilder();
    for (CommandLine command : new CommandLine(Main.class).getSubcommands().values()) {
      CommandSpec spec = command.getCommandSpec();
      if (!spec.usageMessage().hidden()) {
        page.append(
            "\n## %s\n\n%s\n".formatted(spec.name(), markdown(spec.usageMessage().description())));
        List<String> rows = new ArrayList<>();
        spec.positionalParameters().forEach(one -> rows.add(row(one.paramLabel(), one)));
        for (OptionSpec option : spec.options()) {
          if (!option.usageHelp() && !option.versionHelp()) {
            String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
            rows.add(row(option.longestName() + value, option));
          }
        }
        page.append(
            rows.isEmpty() ? "" : "\n| Argument | Means |\n|---|---|\n" + String.join("", rows));
      }
    }
    keepEnd(PAGES.resolve("flags.md"), page.toString());
  }

  private static String row(String name, ArgSpec argument) {
    String required = argument.required() && argument.isOption() ? " Required." : "";
    return "| `%s` | %s%s |\n"
        .formatted(name.replace("|", "\\|"), markdown(argument.description()), required);
  }

  private static String markdown(String[] description) {
    return String.join(" ", description).replaceAll("([|*<\\[])", "\\\\$1");
  }

  @Test
  void everyColumnIsListed() throws IOException {
    StringBuilder page = new StringBuilder();
    for (Table<?> table : Table.ALL) {
      page.append("\n## %s\n\n| In | Columns |\n|---|---|\n".formatted(table.label()));
      List<Column> shared = new ArrayList<>(table.columns(CATALOG.domains().get(0)));
      CATALOG.domains().forEach(domain -> shared.retainAll(table.columns(domain)));
      page.append(row("Every domain", shared));
      for (Domain<?, ?> domain : CATALOG.domains()) {
        page.append(
            row(
                "`" + domain.name() + "`",
                table.columns(domain).stream()
                    .filter(column -> !shared.contains(column))
                    .toList()));
      }
    }
    keepEnd(PAGES.resolve("columns.md"), page.toString());
  }

  private static String row(String where, List<Column> columns) {
    String names =
        columns.stream()
            .map(
                column ->
                    "`%s`%s"
                        .formatted(
                            column.name(),
                            column.type() == Column.Type.DOUBLE
                                ? ""
                                : " ("
                                    + column
                                        .type()
                                        .name()
                                        .toLowerCase(Locale.ROOT)
                                        .replace('_', ' ')
                                    + ")"))
            .collect(Collectors.joining(", "));
    return columns.isEmpty() ? "" : "| %s | %s |\n".formatted(where, names);
  }

  private static List<String> texts(Path folder, String ending) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(ending)).toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  private static void keepEnd(Path page, String end) throws IOException {
    keep(page, Files.readString(page).split(GENERATED, -1)[0] + GENERATED + end);
  }

  private static void keep(Path file, String text) throws IOException {
    if (Boolean.getBoolean("sortie.write")) {
      Files.writeString(file, text);
    }
    assertTrue(
        text.equals(Files.readString(file)),
        file + " is out of date; CONTRIBUTING.md says how to write it again");
  }
}
