package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.domain.Generator;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.Encodings;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Notes;
import dev.sortie.internal.input.Remote;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Units;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A study's {@code cases}, which stand in place of its random worlds: world {@code n} is case
 * {@code n}, and its pairs repeat it.
 */
final class FixedCases<P> implements Generator<P> {
  static final String KEY = "cases";

  private static final int MAX_CASES = 1000;

  /** The study has its own. */
  private static final List<String> IGNORED = List.of("limits", "planner", "planners", "seed");

  private final Domain<P, ?> domain;
  private final InputFiles files;
  private final Map<String, Object> forAll = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Map<String, Object>> cases = new ArrayList<>();

  FixedCases(Domain<P, ?> domain, Settings study, InputFiles files) {
    this.domain = domain;
    this.files = files;
    domain.keysForAllCases().stream()
        .filter(study::has)
        .forEach(key -> forAll.put(key, study.value(key)));
    if (!(study.value(KEY) instanceof List<?> entries)
        || entries.isEmpty()
        || entries.size() > MAX_CASES) {
      throw study.error(KEY, "must list 1 to " + MAX_CASES + " bundled cases, files or mappings");
    }
    for (Object entry : entries) {
      String place = KEY + "." + cases.size();
      if (entry instanceof Map<?, ?> keys) {
        add(keys, "case " + cases.size(), place);
      } else {
        addNamed(String.valueOf(entry), place);
      }
    }
  }

  private void addNamed(String source, String place) {
    try {

      Path file = Remote.place(Path.of(""), source);
      // A case's data files are relative to the case, and a study's to the study.
      UnaryOperator<String> relocated =
          path ->
              Remote.isUrl(path)
                  ? path
                  : Remote.shown(Remote.place(file.resolveSibling(""), path).toString());
      String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.(ya?ml|json)$", "");
      document(source)
          .interpret(keys -> add((Map<?, ?>) InputFiles.relocate(keys, relocated), name, ""));
    } catch (InputException | InvalidPathException e) {
      throw new InputException(place, String.valueOf(e.getMessage()));
    }
  }

  /** A file is read as data files are, so that it reaches the executors and the results folder. */
  private Document document(String source) {
    if (!source.contains("/") && !source.contains(".")) {
      return Bundled.CASES.find(source).document();
    }
    byte[] bytes = files.read(Settings.of(Map.of("file", source)), "file");
    if (bytes.length > Document.MAX_BYTES) {
      throw new InputException(source, "is too large for a case file");
    }
    return Document.parse(Encodings.decode(bytes), source);
  }

  private boolean add(Map<?, ?> given, String usualName, String place) {
    Map<String, Object> all = Trees.copyMap(given);
    all.putAll(forAll);
    Settings keys = Settings.of(place, all);
    String name = keys.text("name", usualName);
    if (names.stream().anyMatch(name::equalsIgnoreCase)) {
      throw keys.error("name", Text.show(name) + " is the name of another case too");
    }
    keys.choice("domain", List.of(domain.name()));
    IGNORED.forEach(keys::has);
    if (keys.has(Case.SEARCHED_FOR)) {
      Notes.once(
          "the case "
              + Text.show(name)
              + " was searched for, so an average over it is no usual one.");
    }
    P problem = domain.readCase(keys, files);
    keys.finish();
    names.add(name);
    return cases.add(domain.writeCase(problem));
  }

  int size() {
    return cases.size();
  }

  String name(int index) {
    return names.get(index);
  }

  /** The cases in full, so that a stored study needs none of their files. */
  List<Map<String, Object>> resolved() {
    List<Map<String, Object>> all = new ArrayList<>();
    for (int i = 0; i < size(); i++) {
      all.add(Trees.map("name", names.get(i)));
      all.get(i).putAll(cases.get(i));
    }
    return all;
  }

  @Override
  public IntFunction<P> world(long seed, int world, Chance.Source chance) {
    P problem = domain.readCase(Settings.of(cases.get(world)), files);
    return pair -> problem;
  }

  /** The first case's. */
  @Override
  public Units units() {
    return domain.units(world(0, 0).apply(0));
  }

  @Override
  public boolean hasSpareWorlds() {
    return false;
  }

  /** Repeats of one case tell nothing about another. */
  @Override
  public boolean isFixedMap() {
    return false;
  }

  @Override
  public boolean repeatsPairs() {
    return true;
  }
}
