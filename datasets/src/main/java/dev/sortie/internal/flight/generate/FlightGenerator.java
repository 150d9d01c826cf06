package dev.sortie.internal.flight.generate;

import dev.sortie.api.Settings;
import dev.sortie.flight.FlightProblem;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Generator;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.keys.EndpointKeys;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.keys.LayerKeys;
import dev.sortie.internal.flight.keys.LoopKeys;
import dev.sortie.internal.flight.keys.MissionKeys;
import dev.sortie.internal.flight.keys.Score;
import dev.sortie.internal.flight.keys.SiteKeys;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A flight study's worlds. Each layer and each pair has its own random stream. */
public final class FlightGenerator implements Generator<FlightProblem> {
  private final Site site;
  private final MissionKeys mission;
  private final RandomLayers layers;
  private final @Nullable RandomEndpoints endpoints;
  private final @Nullable ListedEndpoints listed;
  private final Map<String, Object> worldKeys;
  private final Map<String, Object> missionKeys = new LinkedHashMap<>();

  public FlightGenerator(Settings study, InputFiles files) {
    Settings world = study.section("world");
    mission = MissionKeys.read(study);
    site = SiteKeys.read(world, files, mission);
    layers = new RandomLayers(world, site, mission);
    worldKeys = world.finish();
    Settings pairs = study.section("endpoints");
    listed = pairs.has("file") ? new ListedEndpoints(pairs, site) : null;
    endpoints = listed == null ? new RandomEndpoints(pairs, site, mission) : null;
    for (String key : MissionKeys.SECTIONS) {
      missionKeys.put(key, study.section(key).finish());
    }
    missionKeys.put(Score.KEY, Score.read(study));
    if (listed != null) {
      checkListed(study, listed.count());
    }
  }

  /** Where no world differs in what is blocked, a pair that is blocked is found before the run. */
  private void checkListed(Settings study, int rows) {
    // Variants are made from the keys as they were last read, so this default is the one that
    // holds.
    int pairs = (int) study.whole("pairs_per_world", rows, 1, 1_000_000);
    if (pairs > rows) {
      throw study.error("pairs_per_world", "is more than the " + rows + " rows of endpoints.file");
    } else if (isFixedMap()
        && !study.has(LoopKeys.KEY)
        && study.whole("worlds", 1, 1, Integer.MAX_VALUE) > 1) {
      throw study.error(
          "worlds", "must be 1: no layer is random, so more would repeat the listed pairs");
    } else if (Stream.of("terrain", "no_fly", "buildings").noneMatch(layers.drawn()::containsKey)) {
      IntStream.range(0, pairs).mapToObj(world(0, 0)).forEach(Objects::requireNonNull);
    }
  }

  @Override
  public IntFunction<FlightProblem> world(long seed, int world, Chance.Source chance) {
    Map<String, Object> drawn = new LinkedHashMap<>(worldKeys);
    Function<String, Settings> earlier = key -> Settings.of("world", drawn).section(key);
    Layer.Ground ground =
        new Layer.Ground(
            once(() -> LayerKeys.terrain(earlier.apply("terrain"), site)),
            once(() -> LayerKeys.people(earlier.apply("population"), site)));
    layers.drawn().forEach((key, layer) -> drawn.put(key, layer.draw(chance.of(key, 0), ground)));
    Grid grid = new Grid(LayerKeys.read(Settings.of("world", drawn), site, mission));
    Function<Map<String, Object>, FlightProblem> between =
        ends -> {
          Map<String, Object> keys = Trees.map("world", drawn);
          keys.putAll(missionKeys);
          keys.putAll(ends);
          return new FlightCase(
              EndpointKeys.read(Settings.of(keys), site, mission, grid), grid, site, keys);
        };
    if (listed != null) {
      return pair -> Objects.requireNonNull(listed).read(pair, between);
    }
    RandomEndpoints random = Objects.requireNonNull(endpoints);
    return pair -> between.apply(random.draw(grid, chance.of("endpoints", pair), world));
  }

  private static <T> Supplier<T> once(Supplier<T> maker) {
    List<T> made = new ArrayList<>();
    return () -> {
      if (made.isEmpty()) {
        made.add(maker.get());
      }
      return made.get(0);
    };
  }

  @Override
  public Units units() {
    return site.units();
  }

  @Override
  public boolean isFixedMap() {
    return layers.drawn().isEmpty();
  }
}
