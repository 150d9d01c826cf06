package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Bump;
import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.flight.real.AirspaceLayer;
import dev.sortie.internal.flight.real.RealLayers;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.text.Text;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads a world's layers as a case file spells them. */
public final class LayerKeys {
  public static final int MAX_ITEMS = 1000;
  static final double FAR_NMI = 10_000;
  public static final double TOP_FT = 100_000;

  private LayerKeys() {}

  public static World read(Settings world, Site site, MissionKeys mission) {
    Settings population = world.section("population");
    return new World(
        site.size(),
        terrain(world.section("terrain"), site),
        towns(population),
        census(population, site),
        wind(world, site),
        zones(world, site),
        list(world, "aircraft", keys -> aircraft(keys, mission)),
        list(world, "storms", LayerKeys::storm),
        mission.rules());
  }

  public static <T> List<T> list(Settings parent, String key, Function<Settings, T> reader) {
    List<Settings> items = parent.sections(key);
    if (items.size() > MAX_ITEMS) {
      throw parent.error(key, "is over the limit of " + MAX_ITEMS + " items");
    }
    return items.stream().map(reader).toList();
  }

  public static Terrain terrain(Settings terrain, Site site) {
    if (terrain.has("file")) {
      return RealLayers.terrain(terrain, site);
    }
    return new Terrain.Hills(list(terrain, "hills", keys -> bump(keys, "height_ft", 0, 30_000)));
  }

  public static List<Bump> towns(Settings population) {
    return list(population, "centres", keys -> bump(keys, "density", 0, 1));
  }

  public static @Nullable Census census(Settings population, Site site) {
    return population.has("file") ? RealLayers.population(population, site) : null;
  }

  private static Bump bump(Settings keys, String peak, double min, double max) {
    return new Bump(
        place(keys, "x_nmi"),
        place(keys, "y_nmi"),
        keys.number(peak, min, max),
        keys.number("sigma_nmi", 0.01, FAR_NMI));
  }

  public static Wind wind(Settings world, Site site) {
    Settings keys = world.section("wind");
    boolean uniform = keys.has("knots") || keys.has("from_deg");
    if (uniform && keys.has("seeds")) {
      throw keys.error("seeds", "cannot be given with knots and from_deg");
    } else if (keys.has("file")
        && (uniform || (keys.has("seeds") && !keys.sections("seeds").isEmpty()))) {
      throw keys.error("file", "cannot be given with knots, from_deg or seeds");
    }
    List<Wind.Seed> seeds =
        uniform
            ? List.of(seed(keys, 0, 0))
            : list(keys, "seeds", seed -> seed(seed, place(seed, "x_nmi"), place(seed, "y_nmi")));
    return new Wind(
        seeds,
        list(keys, "draughts", draught -> bump(draught, "up_fpm", -5000, 5000)),
        keys.number("up_fpm", 0, -5000, 5000),
        keys.has("file") ? RealLayers.wind(keys, world.section("terrain"), site) : null);
  }

  private static Wind.Seed seed(Settings keys, double xNmi, double yNmi) {
    double knots = keys.number("knots", 0, 300);
    return new Wind.Seed(
        xNmi,
        yNmi,
        knots == 0 ? keys.number("from_deg", 0, -360, 360) : keys.number("from_deg", -360, 360),
        knots,
        keys.number("kn_per_1000ft", 0, -20, 20),
        keys.number("veer_deg_per_1000ft", 0, -90, 90));
  }

  /** The key {@code no_fly}: one file's entry, or a list of those and of shapes. */
  public static List<Zone> zones(Settings world, Site site) {
    if (world.has("no_fly") && world.value("no_fly") instanceof Map) {
      return AirspaceLayer.read(world.section("no_fly"), site);
    }
    Function<Settings, List<Zone>> entry =
        keys -> keys.has("file") ? AirspaceLayer.read(keys, site) : List.of(zone(keys));
    return list(world, "no_fly", entry).stream().flatMap(List::stream).toList();
  }

  private static Zone zone(Settings keys) {
    boolean floorIsAgl = keys.has("floor_agl_ft");
    boolean ceilingIsAgl = keys.has("ceiling_agl_ft");
    String floor = floorIsAgl ? "floor_agl_ft" : "floor_ft";
    String ceiling = ceilingIsAgl ? "ceiling_agl_ft" : "ceiling_ft";
    double floorFt = keys.number(floor, 0, -TOP_FT, TOP_FT);
    double ceilingFt = keys.number(ceiling, TOP_FT, -TOP_FT, TOP_FT);
    if (floorIsAgl == ceilingIsAgl && ceilingFt <= floorFt) {
      throw keys.error(ceiling, "must be above " + floor + ", " + Text.show(floorFt));
    }
    return shape(keys, floorFt, ceilingFt).aboveGround(floorIsAgl, ceilingIsAgl);
  }

  private static Zone shape(Settings keys, double floorFt, double ceilingFt) {
    boolean isCircle = keys.has("circle");
    boolean isPolygon = keys.has("polygon_nmi");
    if (isCircle == isPolygon) {
      if (!isCircle) {
        keys.finish();
      }
      throw keys.error("", "needs either a circle or a polygon_nmi");
    } else if (isCircle) {
      Settings circle = keys.section("circle");
      double xNmi = place(circle, "x_nmi");
      double yNmi = place(circle, "y_nmi");
      return Zone.circle(
          xNmi, yNmi, circle.number("radius_nmi", 1e-4, FAR_NMI), floorFt, ceilingFt);
    }
    if (!(keys.value("polygon_nmi") instanceof List<?> corners) || corners.size() < 3) {
      throw keys.error("polygon_nmi", "must list 3 or more corners, each [x, y]");
    }
    Zone zone =
        Zone.polygon(corners.stream().map(c -> corner(keys, c)).toList(), floorFt, ceilingFt);
    if (!zone.core().isValid()) {
      throw keys.error("polygon_nmi", "crosses itself or has no area");
    }
    return zone;
  }

  private static Coordinate corner(Settings zone, Object corner) {
    if (corner instanceof List<?> pair
        && pair.size() == 2
        && pair.get(0) instanceof Number x
        && pair.get(1) instanceof Number y
        && Math.max(Math.abs(x.doubleValue()), Math.abs(y.doubleValue())) <= FAR_NMI) {
      return new Coordinate(x.doubleValue(), y.doubleValue());
    }
    throw zone.error("polygon_nmi", "has a corner that is not [x, y] within 10000 nmi");
  }

  public static Hazard aircraft(Settings keys, MissionKeys mission) {
    Hazard moving = moving(keys, mission.separationNmi());
    double altitudeFt = keys.number("altitude_ft", -2000, TOP_FT);
    return moving.between(altitudeFt - mission.separationFt(), altitudeFt + mission.separationFt());
  }

  public static Hazard storm(Settings keys) {
    return moving(keys, keys.number("radius_nmi", 0.25, 500));
  }

  private static Hazard moving(Settings keys, double radiusNmi) {
    return Hazard.storm(
        place(keys, "x_nmi"),
        place(keys, "y_nmi"),
        keys.number("heading_deg", 0, -360, 360),
        keys.number("knots", 0, 0, 2000),
        radiusNmi);
  }

  private static double place(Settings keys, String key) {
    return keys.number(key, -FAR_NMI, FAR_NMI);
  }
}
