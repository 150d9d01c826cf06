package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.flight.FlightProblem;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Generator;
import dev.sortie.internal.domain.Streams;
import dev.sortie.internal.flight.loop.LoopRules;
import dev.sortie.internal.flight.model.Drift;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Reads the {@code replanning} keys, which turn closed-loop flight on. */
public final class LoopKeys {
  public static final String KEY = "replanning";

  private static final long MAX_SEED = 999_999_999_999_999L;

  /** The paper's Vector A* expanded 289,015 nodes in 19.25 s. */
  private static final double PAPER_EXPANSIONS_PER_S = 15_000;

  private LoopKeys() {}

  /** Gives each of a study's scenarios a drift of its own. */
  public static Generator<FlightProblem> drifting(
      Generator<FlightProblem> forecasts, Settings study) {
    MissionKeys shared = MissionKeys.read(study);
    long offset = read(study.section(KEY), shared).drift().seed();
    Map<String, Object> keys = study.section(KEY).finish();
    return new Generator<>() {
      @Override
      public IntFunction<FlightProblem> world(long seed, int world, Chance.Source chance) {
        IntFunction<FlightProblem> pairs = forecasts.world(seed, world, chance);
        return pair -> {
          long own = Streams.of(seed, world, "drift " + offset, pair).nextLong(MAX_SEED);
          return closed(
              (FlightCase) pairs.apply(pair),
              Settings.of(Trees.with(keys, "drift.seed", own)),
              shared);
        };
      }

      @Override
      public Units units() {
        return forecasts.units();
      }

      @Override
      public boolean isFixedMap() {
        return forecasts.isFixedMap();
      }
    };
  }

  /** A problem that is to be flown under some {@code replanning} keys. */
  public static FlightCase closed(FlightCase forecast, Settings keys, MissionKeys shared) {
    LoopRules rules = read(keys, shared);
    Map<String, Object> all = new LinkedHashMap<>(forecast.keys);
    all.put(KEY, keys.finish());
    return new FlightCase(forecast, rules, all);
  }

  private static LoopRules read(Settings keys, MissionKeys shared) {
    Units units = shared.units();
    Scale scale = shared.scale();
    return new LoopRules(
        units.number(keys, "lead_s", Unit.tidy(20 * scale.tickMin()), 0.001, 3600),
        keys.choice("latency", List.of("expansions", "measured")).equals("measured"),
        keys.number("expansions_per_s", PAPER_EXPANSIONS_PER_S, 1, 1e12),
        keys.number("slowdown", 1, 0, 1e6),
        units.number(keys, "change_nmi", 2 * scale.sideNmi(), LayerKeys.LEAST_NMI, 10_000),
        units.number(keys, "deviation_min", scale.tickMin() / 2, 0.001, 10_000),
        drift(keys.section("drift"), shared));
  }

  private static Drift drift(Settings keys, MissionKeys shared) {
    double scale = keys.number("scale", 1, 0, 10);
    return new Drift(
        scale * shared.units().number(keys, "wind_kn", 1.5, 0, 20),
        scale * keys.number("heading_deg", 2, 0, 90),
        scale * keys.number("speed_share", 0.02, 0, 0.1),
        (int) Math.round(scale * (double) keys.whole("new_aircraft", 2, 0, 20)),
        (int) Math.round(scale * (double) keys.whole("new_zones", 1, 0, 20)),
        shared.separationNmi(),
        shared.separationFt(),
        keys.whole("seed", 0, 0, MAX_SEED));
  }
}
