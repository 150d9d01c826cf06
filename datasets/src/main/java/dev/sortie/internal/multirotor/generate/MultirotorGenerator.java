package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Generator;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.multirotor.keys.Layout;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Makes a multirotor study's worlds, and the start and goal pairs in each. */
public final class MultirotorGenerator implements Generator<MultirotorProblem> {
  private static final String HIDDEN = "hidden";

  private final Task task;
  private final World fixedWorld;
  private final Map<String, Scenery> sceneries = new LinkedHashMap<>();
  private final Pairs pairs;
  private boolean hasListedPairs;

  /** Gives the problems of one world. */
  private interface Pairs {
    IntFunction<MultirotorProblem> in(World built, long seed, int world, Chance.Source chance);
  }

  /** Reads a study's keys. */
  public MultirotorGenerator(Settings study, InputFiles files) {
    Settings world = study.section("world");
    boolean saysNothing =
        Stream.of("size_m", "map", "cloud", "wall", "boxes", "office", "clutter")
            .noneMatch(world::has);
    Layout layout = new Layout(world, files);
    if (saysNothing) {
      sceneries.put("buildings", Buildings.read(world.section("buildings")));
    }
    readScenery(world, "buildings", Buildings::read);
    readScenery(world, "office", Office::read);
    readScenery(world, "clutter", Clutter::read);
    readScenery(world, HIDDEN, Pillars::read);
    task = Task.read(study, layout);
    fixedWorld = layout.world();
    pairs = readPairs(study, files);
  }

  private void readScenery(Settings world, String key, Function<Settings, Scenery> reader) {
    if (world.has(key)) {
      sceneries.put(key, reader.apply(world.section(key)));
    }
  }

  private Pairs readPairs(Settings study, InputFiles files) {
    Settings keys = study.section("pairs");
    if (keys.has("file")) {
      if (!sceneries.isEmpty()) {
        throw keys.error("file", "is for a world as it is, so it takes no random obstacles");
      }
      ListedPairs listed = new ListedPairs(keys, files, task, fixedWorld);
      // Variants are made from the keys as they were last read, so these defaults hold.
      long worlds = study.whole("worlds", 1, 1, Long.MAX_VALUE);
      long each =
          study.whole("pairs_per_world", Math.max(1, listed.count() / worlds), 1, Long.MAX_VALUE);
      listed.requireEnough(worlds * each);
      hasListedPairs = true;
      return (built, seed, world, chance) -> {
        List<MultirotorProblem> problems = listed.inOrder(seed);
        return pair -> problems.get(Math.toIntExact(world * each + pair));
      };
    }
    RandomPairs random = new RandomPairs(keys, task);
    return (built, seed, world, chance) ->
        pair -> random.draw(built, new Draws(chance.of("pair", pair)));
  }

  @Override
  public IntFunction<MultirotorProblem> world(long seed, int world, Chance.Source chance) {
    return pairs.in(sceneries.isEmpty() ? fixedWorld : build(chance), seed, world, chance);
  }

  @Override
  public boolean hasSpareWorlds() {
    return !hasListedPairs;
  }

  private World build(Chance.Source chance) {
    List<Vec3> endpointsM =
        Stream.concat(task.start().map(State::positionM).stream(), task.goalM().stream()).toList();
    double keepOutM = task.vehicle().keepOutM() + 2 * task.layout().resolutionM();
    List<Box> known = new ArrayList<>();
    List<Box> hidden = new ArrayList<>();
    sceneries.forEach(
        (key, scenery) -> {
          Plot plot = new Plot(task.layout(), endpointsM, keepOutM);
          scenery.build(plot, new Draws(chance.of(key, 0)));
          (key.equals(HIDDEN) ? hidden : known).addAll(plot.boxes());
        });
    return task.layout().world(known, hidden);
  }

  @Override
  public boolean isFixedMap() {
    return sceneries.isEmpty();
  }

  @Override
  public boolean repeatsPairs() {
    return task.start().isPresent() && task.goalM().isPresent();
  }
}
