package dev.sortie.internal.flight.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Range;
import dev.sortie.internal.flight.keys.LayerKeys;
import dev.sortie.internal.flight.keys.MissionKeys;
import dev.sortie.internal.flight.keys.SkylineKeys;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads a study's layers. Each is a set of ranges to draw from, or is fixed as in a case file. */
final class RandomLayers {
  private static final Range COMPASS = new Range(0, 360);
  private static final Range CORNERS = new Range(3, 6);
  private static final double LEAST_NMI = LayerKeys.LEAST_NMI;

  private final Site site;
  private final Units units;
  private final Usual usual;
  private final Spread xNmi;
  private final Spread yNmi;
  private final Map<String, Layer> layers = new LinkedHashMap<>();

  /** Fixed layers are only checked here; the study's resolved keys hold their values. */
  RandomLayers(Settings world, Site site, MissionKeys mission) {
    this.site = site;
    units = site.units();
    usual = new Usual(site.scale(), mission.vehicle().hovers());
    xNmi = new Spread(new Range(0, site.size().wide() - 1), site.scale().sideNmi());
    yNmi = new Spread(new Range(0, site.size().deep() - 1), site.scale().sideNmi());
    Settings terrain = world.section("terrain");
    if (terrain.has("file") || terrain.has("hills")) {
      LayerKeys.terrain(terrain, site);
    } else {
      layers.put("terrain", hills(terrain));
    }
    Settings population = world.section("population");
    if (population.has("file") || population.has("centres")) {
      LayerKeys.people(population, site);
    } else {
      layers.put("population", towns(population));
    }
    Settings wind = world.section("wind");
    if (Stream.of("file", "knots", "from_deg", "seeds", "draughts", "up_fpm")
        .anyMatch(key -> Spellings.has(wind, key))) {
      LayerKeys.wind(world, site);
    } else {
      layers.put("wind", wind(wind));
    }
    if (isListed(world, "no_fly") || world.section("no_fly").has("file")) {
      LayerKeys.zones(world, site);
    } else {
      layers.put("no_fly", zones(world.section("no_fly")));
    }
    addList(world, "aircraft", keys -> LayerKeys.aircraft(keys, mission), this::aircraft);
    addList(world, "storms", keys -> LayerKeys.storm(keys, units), this::storms);
    if (world.has("helicopters")) {
      addList(world, "helicopters", keys -> LayerKeys.helicopter(keys, mission), this::helicopters);
    }
    SkylineKeys.parts(world, "trees", site);
    if (world.has("buildings")
        && !isListed(world, "buildings")
        && !world.section("buildings").has("file")) {
      layers.put("buildings", new RandomTown(world.section("buildings"), site));
    } else {
      SkylineKeys.parts(world, "buildings", site);
    }
  }

  /** The layers that are drawn, by their key. */
  Map<String, Layer> drawn() {
    return layers;
  }

  private static boolean isListed(Settings world, String key) {
    return world.has(key) && world.value(key) instanceof List;
  }

  private void addList(
      Settings world, String key, Function<Settings, ?> fixed, Function<Settings, Layer> ranges) {
    if (isListed(world, key)) {
      LayerKeys.list(world, key, fixed);
    } else {
      layers.put(key, ranges.apply(world.section(key)));
    }
  }

  private Spread spread(Settings keys, String key, Range range, double min, double max) {
    return Spread.read(keys, key, range, min, max, site);
  }

  private Map<String, Object> somewhere(Chance random, Object... more) {
    Map<String, Object> keys =
        units.write("x_nmi", xNmi.place(random, 0), "y_nmi", yNmi.place(random, 1));
    keys.putAll(units.write(more));
    return keys;
  }

  private List<Object> bumps(
      Chance random, Range count, String peakKey, Spread peak, Spread sigma) {
    return count.drawItems(
        random,
        () -> somewhere(random, peakKey, peak.draw(random), "sigma_nmi", sigma.draw(random)));
  }

  private Layer hills(Settings keys) {
    Range count = usual.count(keys, 5, 15, 3, 8);
    Spread height = spread(keys, "height_ft", usual.height(0.5, 4, 10, 60), 0, 30_000);
    Spread sigma = spread(keys, "sigma_nmi", usual.length(2, 8, 300, 900), LEAST_NMI, 1000);
    return (random, ground) -> Trees.map("hills", bumps(random, count, "height_ft", height, sigma));
  }

  private Layer towns(Settings keys) {
    Range count = usual.count(keys, 5, 20, 3, 8);
    Spread density = spread(keys, "density", new Range(0.2, 1), 0, 1);
    Spread sigma = spread(keys, "sigma_nmi", usual.length(1.5, 6, 200, 600), LEAST_NMI, 1000);
    Map<String, Object> fixed =
        keys.has("full_per_km2")
            ? Trees.map("full_per_km2", keys.number("full_per_km2", 1e-3, 1e6))
            : Map.of();
    return (random, ground) -> {
      Map<String, Object> layer =
          Trees.map("centres", bumps(random, count, "density", density, sigma));
      layer.putAll(fixed);
      return layer;
    };
  }

  private Layer wind(Settings keys) {
    Range count = usual.count(keys, 4, 4, 4, 4);
    Spread groundKn = spread(keys, "ground_kn", usual.speed(4, 12, 2, 6), 0, 300);
    double thinner = usual.isLowLevel() ? 1 : 1000 / site.scale().heightFt();
    Spread gain = spread(keys, "kn_per_1000ft", new Range(thinner, 2 * thinner), -200, 200);
    Spread veer =
        spread(keys, "veer_deg_per_1000ft", new Range(-3 * thinner, 3 * thinner), -900, 900);
    Range spread = Range.read(keys, "spread_deg", -45, 45, -180, 180);
    return (random, ground) -> {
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

  /** At low level a zone's ceiling is above the ground. */
  private Layer zones(Settings keys) {
    Range count = usual.count(keys, 1, 4, 1, 4);
    Spread radius = spread(keys, "radius_nmi", usual.length(2, 6, 100, 300), 10 * LEAST_NMI, 500);
    String top =
        usual.isLowLevel() && !Spellings.has(keys, "ceiling_ft") ? "ceiling_agl_ft" : "ceiling_ft";
    Spread ceiling = spread(keys, top, usual.height(3, 15, 60, 200), 1, LayerKeys.TOP_FT);
    return (random, ground) ->
        count.drawItems(
            random,
            () -> {
              Map<String, Object> zone = outline(random, radius.draw(random));
              zone.putAll(units.write("floor_ft", 0, top, ceiling.draw(random)));
              return zone;
            });
  }

  /** A circle or, as often, a polygon of 3 to 6 corners on it. */
  private Map<String, Object> outline(Chance random, double radiusNmi) {
    if (random.share() < 0.5) {
      return Trees.map("circle", somewhere(random, "radius_nmi", radiusNmi));
    }
    double x = xNmi.place(random, 0);
    double y = yNmi.place(random, 1);
    List<Object> shifts = CORNERS.drawItems(random, random::share);
    double firstTurn = random.share();
    List<Object> corners = new ArrayList<>();
    for (Object shift : shifts) {
      double turn = firstTurn + (corners.size() + (Double) shift / 2) / shifts.size();
      corners.add(
          List.of(
              rounded(x + radiusNmi * StrictMath.sin(2 * Math.PI * turn)),
              rounded(y + radiusNmi * StrictMath.cos(2 * Math.PI * turn))));
    }
    return units.write("polygon_nmi", corners);
  }

  private double rounded(double nmi) {
    return Range.round(nmi / xNmi.grain()) * xNmi.grain();
  }

  private Layer aircraft(Settings keys) {
    return traffic(
        keys,
        usual.count(keys, 2, 8, 4, 12),
        usual.speed(50, 250, 8, 20),
        usual.height(1, 15, 40, 120));
  }

  private Layer helicopters(Settings keys) {
    return traffic(
        keys,
        usual.count(keys, 0, 2, 0, 2),
        usual.speed(60, 120, 30, 60),
        usual.height(1, 3, 90, 200));
  }

  /**
   * Each crosses a random point at a random time; placed at time 0, most would soon be gone. At low
   * level its height is above the ground at that point.
   */
  private Layer traffic(Settings keys, Range count, Range usualKn, Range usualFt) {
    Scale scale = site.scale();
    Spread speed = spread(keys, "knots", usualKn, 0, 2000);
    boolean isAgl =
        Spellings.has(keys, "agl_ft")
            || (usual.isLowLevel() && !Spellings.has(keys, "altitude_ft"));
    Spread altitude = spread(keys, isAgl ? "agl_ft" : "altitude_ft", usualFt, 0, 60_000);
    Spread crossing =
        spread(
            keys,
            "crossing_min",
            new Range(0, usual.isLowLevel() ? 4 : 30 * scale.tickMin()),
            0,
            240);
    return (random, ground) ->
        count.drawItems(
            random,
            () -> {
              double knots = speed.draw(random);
              double headingDeg = COMPASS.draw(random);
              Hazard path =
                  Hazard.storm(xNmi.place(random, 0), yNmi.place(random, 1), headingDeg, knots, 1);
              double minute = crossing.draw(random);
              double belowFt =
                  isAgl ? ground.terrain().get().heightFt(path.xNmi(), path.yNmi()) : 0;
              return units.write(
                  "x_nmi",
                  rounded(path.xAt(-minute)),
                  "y_nmi",
                  rounded(path.yAt(-minute)),
                  "heading_deg",
                  headingDeg,
                  "knots",
                  knots,
                  "altitude_ft",
                  scale.altitudeFt(scale.level(belowFt + altitude.draw(random))));
            });
  }

  private Layer storms(Settings keys) {
    Range count = usual.count(keys, 0, 2, 0, 0);
    Spread radius = spread(keys, "radius_nmi", usual.length(10, 17, 300, 600), LEAST_NMI, 500);
    Spread speed = spread(keys, "knots", usual.speed(10, 40, 3, 10), 0, 2000);
    return (random, ground) ->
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
