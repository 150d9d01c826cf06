package dev.sortie.internal.flight.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Range;
import dev.sortie.internal.flight.keys.LayerKeys;
import dev.sortie.internal.flight.keys.MissionKeys;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.input.Trees;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** Reads a study's layers. Each is a set of ranges to draw from, or is fixed as in a case file. */
final class RandomLayers {
  /** Draws the case-file value of one layer. */
  @FunctionalInterface
  interface Layer {
    Object draw(UniformRandomProvider random);
  }

  private static final Range COMPASS = new Range(0, 360);
  private static final Range CORNERS = new Range(3, 6);

  private final Range xNmi;
  private final Range yNmi;
  private final Map<String, Layer> layers = new LinkedHashMap<>();

  /** Fixed layers are only checked here; the study's resolved keys hold their values. */
  RandomLayers(Settings world, Site site, MissionKeys mission) {
    xNmi = new Range(0, site.size().xNmi() - 1);
    yNmi = new Range(0, site.size().yNmi() - 1);
    Settings terrain = world.section("terrain");
    if (terrain.has("file") || terrain.has("hills")) {
      LayerKeys.terrain(terrain, site);
    } else {
      layers.put("terrain", hills(terrain));
    }
    Settings population = world.section("population");
    if (population.has("file") || population.has("centres")) {
      LayerKeys.census(population, site);
      LayerKeys.towns(population);
    } else {
      layers.put("population", towns(population));
    }
    Settings wind = world.section("wind");
    if (Stream.of("file", "knots", "from_deg", "seeds", "draughts", "up_fpm").anyMatch(wind::has)) {
      LayerKeys.wind(world, site);
    } else {
      layers.put("wind", wind(wind));
    }
    boolean listed = world.has("no_fly") && world.value("no_fly") instanceof List;
    if (listed || world.section("no_fly").has("file")) {
      LayerKeys.zones(world, site);
    } else {
      layers.put("no_fly", zones(world.section("no_fly")));
    }
    addList(world, "aircraft", keys -> LayerKeys.aircraft(keys, mission), this::aircraft);
    addList(world, "storms", LayerKeys::storm, this::storms);
  }

  /** The layers that are drawn, by their key. */
  Map<String, Layer> drawn() {
    return layers;
  }

  private void addList(
      Settings world, String key, Function<Settings, ?> fixed, Function<Settings, Layer> ranges) {
    if (world.has(key) && world.value(key) instanceof List) {
      LayerKeys.list(world, key, fixed);
    } else {
      layers.put(key, ranges.apply(world.section(key)));
    }
  }

  private Map<String, Object> somewhere(UniformRandomProvider random, Object... more) {
    Map<String, Object> keys = Trees.map("x_nmi", xNmi.draw(random), "y_nmi", yNmi.draw(random));
    keys.putAll(Trees.map(more));
    return keys;
  }

  private Layer bumps(String key, Range count, String peakKey, Range peak, Range sigma) {
    return random ->
        Trees.map(
            key,
            count.drawItems(
                random,
                () ->
                    somewhere(
                        random, peakKey, peak.draw(random), "sigma_nmi", sigma.draw(random))));
  }

  private Layer hills(Settings keys) {
    return bumps(
        "hills",
        Range.count(keys, "count", 5, 15, LayerKeys.MAX_ITEMS),
        "height_ft",
        Range.read(keys, "height_ft", 500, 4000, 0, 30_000),
        Range.read(keys, "sigma_nmi", 2, 8, 0.01, 1000));
  }

  private Layer towns(Settings keys) {
    return bumps(
        "centres",
        Range.count(keys, "count", 5, 20, LayerKeys.MAX_ITEMS),
        "density",
        Range.read(keys, "density", 0.2, 1, 0, 1),
        Range.read(keys, "sigma_nmi", 1.5, 6, 0.01, 1000));
  }

  private Layer wind(Settings keys) {
    Range count = Range.count(keys, "count", 4, 4, LayerKeys.MAX_ITEMS);
    Range groundKn = Range.read(keys, "ground_kn", 4, 12, 0, 300);
    Range gain = Range.read(keys, "kn_per_1000ft", 1, 2, -20, 20);
    Range veer = Range.read(keys, "veer_deg_per_1000ft", -3, 3, -90, 90);
    Range spread = Range.read(keys, "spread_deg", -45, 45, -180, 180);
    return random -> {
      double prevailingDeg = COMPASS.draw(random);
      Supplier<Object> seed =
          () ->
              somewhere(
                  random,
                  "knots",
                  groundKn.draw(random),
                  "from_deg",
                  Range.round((prevailingDeg + spread.draw(random) + 360) % 360),
                  "kn_per_1000ft",
                  gain.draw(random),
                  "veer_deg_per_1000ft",
                  veer.draw(random));
      return Trees.map("seeds", count.drawItems(random, seed));
    };
  }

  private Layer zones(Settings keys) {
    Range count = Range.count(keys, "count", 1, 4, LayerKeys.MAX_ITEMS);
    Range radius = Range.read(keys, "radius_nmi", 2, 6, 0.05, 500);
    Range ceiling = Range.read(keys, "ceiling_ft", 3000, 15_000, 1, LayerKeys.TOP_FT);
    return random ->
        count.drawItems(
            random,
            () -> {
              Map<String, Object> zone = outline(random, radius.draw(random));
              zone.putAll(Trees.map("floor_ft", 0, "ceiling_ft", ceiling.draw(random)));
              return zone;
            });
  }

  /** A circle or, as often, a polygon of 3 to 6 corners on it. */
  private Map<String, Object> outline(UniformRandomProvider random, double radiusNmi) {
    if (random.nextDouble() < 0.5) {
      return Trees.map("circle", somewhere(random, "radius_nmi", radiusNmi));
    }
    double x = xNmi.draw(random);
    double y = yNmi.draw(random);
    List<Object> shifts = CORNERS.drawItems(random, random::nextDouble);
    double firstTurn = random.nextDouble();
    List<Object> corners = new ArrayList<>();
    for (Object shift : shifts) {
      double turn = firstTurn + (corners.size() + (Double) shift / 2) / shifts.size();
      corners.add(
          List.of(
              Range.round(x + radiusNmi * StrictMath.sin(2 * Math.PI * turn)),
              Range.round(y + radiusNmi * StrictMath.cos(2 * Math.PI * turn))));
    }
    return Trees.map("polygon_nmi", corners);
  }

  /**
   * Each crosses a random point at a random minute; placed at minute 0, most would soon be gone.
   */
  private Layer aircraft(Settings keys) {
    Range count = Range.count(keys, "count", 2, 8, LayerKeys.MAX_ITEMS);
    Range speed = Range.read(keys, "knots", 50, 250, 0, 2000);
    Range altitude = Range.read(keys, "altitude_ft", 1000, 15_000, 0, 60_000);
    Range crossing = Range.read(keys, "crossing_min", 0, 30, 0, 240);
    return random ->
        count.drawItems(
            random,
            () -> {
              double knots = speed.draw(random);
              double headingDeg = COMPASS.draw(random);
              Hazard path =
                  Hazard.storm(xNmi.draw(random), yNmi.draw(random), headingDeg, knots, 1);
              double minute = crossing.draw(random);
              return Trees.map(
                  "x_nmi", Range.round(path.xAt(-minute)),
                  "y_nmi", Range.round(path.yAt(-minute)),
                  "heading_deg", headingDeg,
                  "knots", knots,
                  "altitude_ft", Size.altitudeFt(Size.level(altitude.draw(random))));
            });
  }

  private Layer storms(Settings keys) {
    Range count = Range.count(keys, "count", 0, 2, LayerKeys.MAX_ITEMS);
    Range radius = Range.read(keys, "radius_nmi", 10, 17, 0.25, 500);
    Range speed = Range.read(keys, "knots", 10, 40, 0, 2000);
    return random ->
        count.drawItems(
            random,
            () ->
                somewhere(
                    random,
                    "radius_nmi",
                    radius.draw(random),
                    "heading_deg",
                    COMPASS.draw(random),
                    "knots",
                    speed.draw(random)));
  }
}
