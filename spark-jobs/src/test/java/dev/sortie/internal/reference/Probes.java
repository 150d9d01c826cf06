package dev.sortie.internal.reference;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.keys.KeyTrace.Kind;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The keys of one domain, as its readers ask for them. A reader asks for some keys only once it has
 * seen others, so the files in src/test/resources/probes take each such branch.
 */
final class Probes {
  private static final Path BUNDLED = Path.of("../datasets/src/main/resources");
  private static final Path OWN = Path.of("src/test/resources/probes");

  final KeyTree study = new KeyTree();
  final KeyTree oneCase = new KeyTree();
  final Map<String, KeyTree> planners = new LinkedHashMap<>();

  private final Catalog catalog;
  private final Domain<?, ?> domain;

  Probes(Catalog catalog, Domain<?, ?> domain) {
    this.catalog = catalog;
    this.domain = domain;
    Stream.of(BUNDLED, OWN)
        .forEach(folder -> files(folder.resolve("studies")).forEach(this::readStudy));
    Stream.of(BUNDLED, OWN)
        .forEach(folder -> files(folder.resolve("cases")).forEach(this::readCase));
    // A study's layer may be fixed, and is then written as in a case.
    study.at("world").merge(oneCase.at("world"));
    Stream.of("domain", "seed", "limits").forEach(key -> oneCase.at(key).merge(study.at(key)));
    // A study's other sections are those of a case, with ranges beside them.
    Stream.of("vehicle", "rules", "cost", "corridor", "replanning", "start", "goal")
        .filter(key -> study.children.containsKey(key) && oneCase.children.containsKey(key))
        .forEach(key -> study.at(key).merge(oneCase.at(key)));
    oneCase.at("planner").kinds.add(Kind.SECTION);
    oneCase.at(Case.SEARCHED_FOR);
    catalog.planners(domain).forEach(planner -> planners.put(planner.name(), explore(planner)));
  }

  /** Takes in the sections of a study that are the same in every domain. */
  void shareSectionsOf(Probes other) {
    if (other != this) {
      Stream.of("published", "until", "tune")
          .forEach(key -> study.at(key).merge(other.study.at(key)));
    }
  }

  private static List<Path> files(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, Object> keys(Path file) {
    Map<String, Object> keys = Document.read(file).interpret(Trees::copyMap);
    boolean isOurs = keys.getOrDefault("domain", "flight").equals(domain.name());
    return isOurs && !keys.containsKey("cases") ? keys : Map.of();
  }

  private void readStudy(Path file) {
    Map<String, Object> keys = keys(file);
    if (keys.isEmpty()) {
      return;
    }
    Set<String> own = new HashSet<>(Set.of("cases", "published", "until", "tune"));
    InputFiles files = InputFiles.onDisk(file.getParent());
    KeyTree asked =
        KeyTree.of(
            () ->
                own.addAll(
                    Study.restore(YamlWriter.write(keys), files, catalog).resolved().keySet()));
    // Planners that are made on the way ask for their settings at the top level too.
    asked.children.keySet().retainAll(own);
    asked.at("tune.ranges").children.clear();
    study.merge(asked);
  }

  private void readCase(Path file) {
    Settings keys = Settings.of(keys(file));
    if (!keys.given().isEmpty()) {
      oneCase.merge(KeyTree.of(() -> domain.readCase(keys, InputFiles.onDisk(file.getParent()))));
    }
  }

  /** Tries each option and flag in turn, since some bring in further settings. */
  private KeyTree explore(PlannerProvider<?, ?> planner) {
    List<Map<String, Object>> trials = new ArrayList<>(List.of(Map.of()));
    trials.add(Map.of("regions", List.of(Map.of("spacing", Map.of()))));
    trials.add(Map.of("coarse_above_agl_m", 100));
    KeyTree all = new KeyTree();
    for (int i = 0; i < trials.size(); i++) {
      Map<String, Object> trial = trials.get(i);
      KeyTree asked = KeyTree.of(() -> tryToCreate(planner, trial));
      asked.children.forEach(
          (key, node) -> {
            List<?> values =
                node.kinds.contains(Kind.FLAG) ? List.of(true, false) : List.copyOf(node.options);
            boolean isNew = !all.children.containsKey(key);
            for (Object value : isNew ? values : List.of()) {
              trials.add(Trees.with(trial, key, value));
            }
          });
      all.merge(asked);
    }
    return all;
  }

  private static boolean tryToCreate(PlannerProvider<?, ?> planner, Map<String, Object> settings) {
    try {
      planner.create(Settings.of(settings));
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
