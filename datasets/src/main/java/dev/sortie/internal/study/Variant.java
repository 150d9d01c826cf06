package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.api.Limits;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.domain.Generator;
import dev.sortie.internal.domain.Streams;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A study with one value chosen for each swept key. Scenario number {@code n} is pair {@code n %
 * pairsPerWorld} of world {@code n / pairsPerWorld}.
 */
public final class Variant {
  private static final int MAX_PLANNERS = 64;
  private static final int MAX_REPEATS = 10_000;
  private static final int MAX_PROCESSES = 1000;
  private static final String AUTO = "auto";

  private final String name;
  private final long seed;
  private final int worlds;
  private final int pairsPerWorld;
  private final int repeats;
  private final OptionalInt processes;
  private final Worlds<?, ?> source;
  private final List<PlannerEntry> planners = new ArrayList<>();
  private final Limits limits;
  private final Map<String, Object> resolved;

  private record Worlds<P, R>(Domain<P, R> domain, Generator<P> generator) {
    static <P, R> Worlds<P, R> read(Domain<P, R> domain, Settings study, InputFiles files) {
      return new Worlds<>(
          domain,
          study.has(FixedCases.KEY)
              ? new FixedCases<>(domain, study, files)
              : domain.readStudy(study, files));
    }

    IntFunction<Scenario<?, ?>> world(long seed, int world) {
      IntFunction<P> pairs = generator.world(seed, world);
      return pair -> new Scenario<>(domain, pairs.apply(pair));
    }

    Scenario<?, ?> one(long seed, int world, int pair, Chance.Source chance) {
      return new Scenario<>(domain, generator.world(seed, world, chance).apply(pair));
    }
  }

  Variant(String name, Map<String, Object> keys, InputFiles files, Catalog catalog) {
    this.name = name;
    Settings study = Settings.of(keys);
    study.text("name", "study");
    Domain<?, ?> domain = catalog.domain(study);
    seed = study.whole("seed", 1, 0, 999_999_999_999_999L);
    boolean listed = study.has(FixedCases.KEY);
    if (listed && (study.has("worlds") || study.has("world"))) {
      throw study.error(study.has("world") ? "world" : "worlds", "cannot be given with cases");
    }
    int drawn = listed ? 0 : (int) study.whole("worlds", 200, 1, 10_000_000);
    pairsPerWorld = (int) study.whole("pairs_per_world", listed ? 1 : 5, 1, 1_000_000);
    repeats = (int) study.whole("repeats", 1, 1, MAX_REPEATS);
    processes = readProcesses(study);
    source = Worlds.read(domain, study, files);
    worlds = source.generator() instanceof FixedCases<?> cases ? cases.size() : drawn;
    if (!(study.value("planners") instanceof List<?> entries)
        || entries.isEmpty()
        || entries.size() > MAX_PLANNERS) {
      throw study.error("planners", "must be a list of 1 to " + MAX_PLANNERS + " planners");
    }
    limits = CommonKeys.limits(study);
    // The study reads these; asking makes them known keys.
    List.of("sweep", "published", Until.KEY, Tuning.KEY).forEach(study::has);
    resolved = study.finish();
    if (source.generator() instanceof FixedCases<?> cases) {
      resolved.put(FixedCases.KEY, cases.resolved());
    }
    for (Object entry : entries) {
      planners.add(readPlanner(entry, "planners." + planners.size(), domain, catalog));
    }
    resolved.put("planners", planners.stream().map(PlannerEntry::resolved).toList());
  }

  private static OptionalInt readProcesses(Settings study) {
    if (study.has("processes") && study.value("processes") instanceof Number) {
      return OptionalInt.of((int) study.whole("processes", 1, 1, MAX_PROCESSES));
    } else if (!study.text("processes", AUTO).equalsIgnoreCase(AUTO)) {
      throw study.error("processes", "must be auto, or a whole number from 1 to " + MAX_PROCESSES);
    }
    return OptionalInt.empty();
  }

  private PlannerEntry readPlanner(Object entry, String place, Domain<?, ?> domain, Catalog from) {
    Map<String, Object> keys =
        entry instanceof Map<?, ?> map ? Trees.copyMap(map) : Trees.map("name", entry);
    Settings naming = Settings.of(place, keys);
    String use = naming.has("use") ? naming.text("use") : naming.text("name");
    var provider = from.planner(domain, use, place);
    String label = naming.has("use") ? naming.text("name", provider.name()) : provider.name();
    if (label.isBlank()
        || label.length() > 100
        || label.chars().anyMatch(Character::isISOControl)) {
      throw naming.error("name", "must be one line of 1 to 100 characters");
    }
    if (planners.stream().anyMatch(other -> other.name().equalsIgnoreCase(label))) {
      throw new InputException(
          place, Text.show(label) + " is entered twice; write {name: other, use: " + use + "}");
    }
    keys.remove("name");
    keys.remove("use");
    return PlannerEntry.of(label, provider, keys, place);
  }

  /** {@code base} with no sweep; otherwise the chosen values, such as {@code a.b=1, c=2}. */
  public String name() {
    return name;
  }

  /** The domain. */
  public Domain<?, ?> domain() {
    return source.domain();
  }

  /** The seed from which every random choice derives. */
  public long seed() {
    return seed;
  }

  /** The units in which results are shown. */
  public Units units() {
    return source.generator().units();
  }

  /** The number of worlds. */
  public int worlds() {
    return worlds;
  }

  /** The name of the case that stands for a world; null if the worlds are drawn. */
  public @Nullable String caseName(int world) {
    return source.generator() instanceof FixedCases<?> cases ? cases.name(world) : null;
  }

  /** Whether listed cases stand for its worlds. */
  public boolean hasCases() {
    return source.generator() instanceof FixedCases;
  }

  /** Whether it can make worlds beyond its own. */
  public boolean hasSpareWorlds() {
    return source.generator().hasSpareWorlds();
  }

  /** Whether another seed gives other scenarios. */
  public boolean isDrawn() {
    return hasSpareWorlds()
        && !source
            .world(seed, 0)
            .apply(0)
            .caseKeys()
            .equals(source.world(seed + 1, 0).apply(0).caseKeys());
  }

  /** The number of start/goal pairs in each world. */
  public int pairsPerWorld() {
    return pairsPerWorld;
  }

  /** The number of scenarios. */
  public long scenarios() {
    return (long) worlds * pairsPerWorld;
  }

  /** How many times each planner runs on each scenario. */
  public int repeats() {
    return repeats;
  }

  /** The number of runs of each planner. */
  public long runs() {
    return scenarios() * repeats;
  }

  /** Among how many processes each planner's runs are to be shared; empty to let sortie choose. */
  public OptionalInt processes() {
    return processes;
  }

  /** The seed that every planner gets for one repeat of a scenario. Any language's int holds it. */
  public long runSeed(long scenario, int repeat) {
    int world = (int) (scenario / pairsPerWorld);
    long first = Streams.of(seed, world, "planner", (int) (scenario % pairsPerWorld)).nextLong();
    return Streams.of(first, repeat, "repeat", 0).nextInt(1, Integer.MAX_VALUE);
  }

  /** Whether the study is about one map, so that pairs and not worlds are the samples. */
  public boolean isFixedMap() {
    return worlds == 1 || source.generator().isFixedMap();
  }

  /** Whether every scenario is the same one, so that only times have more than one sample. */
  public boolean isOneScenario() {
    return isFixedMap() && source.generator().repeatsPairs();
  }

  /** The number of a world like the variant's, but not among them if the worlds are drawn. */
  int spareWorld(int index) {
    return hasSpareWorlds() ? worlds + index : index % worlds;
  }

  /** The planners; the first is the baseline. */
  public List<PlannerEntry> planners() {
    return List.copyOf(planners);
  }

  /** The planner with a name, which was given at some place. It may not be the baseline. */
  public PlannerEntry contender(String label, String place) {
    List<String> names = planners.stream().map(PlannerEntry::name).toList();
    for (PlannerEntry entry : planners.subList(1, planners.size())) {
      if (entry.name().equalsIgnoreCase(label)) {
        return entry;
      }
    }
    throw new InputException(
        place,
        names.get(0).equalsIgnoreCase(label)
            ? Text.show(label)
                + " is the baseline, which the others are measured against; list another planner first"
            : "the study has no planner " + Text.show(label) + Text.suggest(label, names));
  }

  PlannerEntry contender(Settings keys, String key) {
    return contender(keys.text(key), keys.error(key, "").place());
  }

  /** The limits of each run. */
  public Limits limits() {
    return limits;
  }

  /**
   * Builds one world, and returns its scenarios by pair number. Either step throws {@link
   * InputException} if the study's ranges leave no room for a pair.
   */
  public IntFunction<Scenario<?, ?>> world(int world) {
    return source.world(seed, world);
  }

  /** A scenario, with other numbers than the seed's for all that is drawn from a range. */
  public Scenario<?, ?> scenario(int number, Chance.Source chance) {
    return source.one(seed, number / pairsPerWorld, number % pairsPerWorld, chance);
  }

  /** The scenario that {@link Scenario#caseKeys} gave. */
  public Scenario<?, ?> scenario(Map<String, Object> caseKeys, InputFiles files) {
    return Case.scenario(domain(), Settings.of(caseKeys), files);
  }

  /** The keys of a case file for a scenario's first repeat. */
  public Map<String, Object> caseKeys(long scenario) {
    return caseKeys(scenario, 0);
  }

  /** The keys of a case file for one run's scenario and seed, with these limits and planners. */
  public Map<String, Object> caseKeys(long scenario, int repeat) {
    return caseKeys(
        world((int) (scenario / pairsPerWorld)).apply((int) (scenario % pairsPerWorld)),
        runSeed(scenario, repeat));
  }

  /** Likewise for a scenario that is already made. */
  public Map<String, Object> caseKeys(Scenario<?, ?> scenario, long runSeed) {
    Map<String, Object> keys = scenario.caseKeys();
    keys.put("seed", runSeed);
    keys.put("limits", Objects.requireNonNull(resolved.get("limits")));
    keys.put("planners", planners.stream().map(PlannerEntry::resolved).toList());
    return keys;
  }

  Map<String, Object> resolved() {
    return Trees.copyMap(resolved);
  }
}
