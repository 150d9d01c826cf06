package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A study file, read whole and checked. Safe to share between threads. */
public final class Study {
  private static final long MAX_SCENARIOS = 100_000_000;

  private final Map<String, Object> resolved;
  private final List<Variant> variants;
  private final Published published;
  private final Optional<Until> until;
  private final Optional<Tuning> tuning;
  private final InputFiles files;
  private final Catalog catalog;

  private Study(Map<String, Object> keys, InputFiles files, Catalog catalog) {
    this.files = files;
    this.catalog = catalog;
    resolved = new Variant(Sweep.BASE, keys, files, catalog).resolved();
    Object sweep = keys.getOrDefault("sweep", Map.of());
    // Variants start from the resolved keys, so a stored study gives the same ones again.
    variants =
        new Sweep(sweep)
            .variants(resolved, (name, chosen) -> new Variant(name, chosen, files, catalog));
    if (scenarios() > MAX_SCENARIOS) {
      throw new InputException("worlds", "gives over the limit of " + MAX_SCENARIOS + " scenarios");
    }
    if (variants.stream().mapToLong(Variant::runs).sum() > MAX_SCENARIOS) {
      throw new InputException(
          "repeats", "gives over the limit of " + MAX_SCENARIOS + " runs of a planner");
    }
    resolved.put("sweep", sweep);
    Settings figures = Settings.of(keys).section("published");
    published = Published.read(figures);
    if (keys.containsKey("published")) {
      resolved.put("published", figures.finish());
    }
    until = section(keys, Until.KEY, given -> Until.read(given, variants));
    tuning = section(keys, Tuning.KEY, given -> Tuning.read(given, variants.get(0)));
  }

  private <T> Optional<T> section(
      Map<String, Object> keys, String key, Function<Settings, T> reader) {
    Settings study = Settings.of(keys);
    if (!study.has(key)) {
      return Optional.empty();
    }
    T read = reader.apply(study.section(key));
    resolved.put(key, study.section(key).finish());
    return Optional.of(read);
  }

  /** This study with a dotted key changed, or removed if the value is null. */
  public Study with(String key, @Nullable Object value) {
    return new Study(Trees.with(resolved, key, value), files, catalog);
  }

  /** This study with one of its planners changed. */
  public Study with(PlannerEntry changed) {
    return with(
        "planners",
        variants.get(0).planners().stream()
            .map(entry -> (entry.name().equals(changed.name()) ? changed : entry).resolved())
            .toList());
  }

  /** This study with no {@code tune}. */
  public Study untuned() {
    return with(Tuning.KEY, null);
  }

  /** When it is to stop, if it does not simply run all of its worlds. */
  public Optional<Until> until() {
    return until;
  }

  /** What the tune command is to search. */
  public Optional<Tuning> tuning() {
    return tuning;
  }

  /**
   * Reads a study, and makes each variant's first scenario to find impossible ranges early.
   *
   * @param source a file, or the name of a bundled study
   * @param overrides {@code KEY=VALUE} changes
   */
  public static Study load(String source, List<String> overrides, Catalog catalog) {
    Bundled.Source found = Bundled.STUDIES.find(source);
    return found
        .document()
        .set(overrides)
        .interpret(
            keys -> {
              Study study = new Study(keys, found.files(), catalog);
              study.variants.forEach(
                  variant -> variant.planners().forEach(variant.world(0).apply(0)::requireDefined));
              return study;
            });
  }

  /** Reads a study again from its {@link #resolved()} keys, as YAML or JSON text. */
  public static Study restore(String text, InputFiles files, Catalog catalog) {
    return Document.parse(text, "the stored study")
        .interpret(keys -> new Study(keys, files, catalog));
  }

  /** The study's name. */
  public String name() {
    return String.valueOf(resolved.get("name"));
  }

  /** The domain of every variant. */
  public Domain<?, ?> domain() {
    return variants.get(0).domain();
  }

  /** The variants, of which there is at least one. */
  public List<Variant> variants() {
    return variants;
  }

  /** The scenarios of all its variants. */
  public long scenarios() {
    return variants.stream().mapToLong(Variant::scenarios).sum();
  }

  /** Figures to print beside the results. */
  public Published published() {
    return published;
  }

  /** The data files that the study names. */
  public InputFiles files() {
    return files;
  }

  /** The study's keys, with every default filled in. */
  public Map<String, Object> resolved() {
    return Trees.copyMap(resolved);
  }
}
