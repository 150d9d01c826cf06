package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Bump;
import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.People;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.flight.real.AirspaceLayer;
import dev.sortie.internal.flight.real.RealLayers;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads a world's layers as a case file spells them. */
public final class LayerKeys {
  public static final int MAX_ITEMS = 1000;
  static final double FAR_NMI = 10_000;
  public static final double TOP_FT = 100_000;

  /** The least radius of anything: about 20 cm. */
  public static final double LEAST_NMI = 1e-4;

  /** The people in a square kilometre of a town whose density is 1, unless a file says. */
  private static final double FULL_PER_KM2 = 10_000;

  private LayerKeys() {}

  public static World read(Settings world, Site site, MissionKeys mission) {
    Terrain terrain = terrain(world.section("terrain"), site);
    People people = people(world.section("population"), site);
    Wind wind = wind(world, site);
    List<Zone> zones = zones(world, site);
    List<Hazard> aircraft =
        new ArrayList<>(list(world, "aircraft", keys -> aircraft(keys, mission)));
    List<Hazard> storms = list(world, "storms", keys -> storm(keys, site.units()));
    if (world.has("helicopters")) {
      aircraft.addAll(list(world, "helicopters", keys -> helicopter(keys, mission)));
    }
    return new World(
        site.size(),
        terrain,
        SkylineKeys.read(world, site, terrain),
        people,
        wind,
        zones,
        List.copyOf(aircraft),
        storms,
        mission.rules(),
        site.units());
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

  /** In a real place, neither made-up towns nor the lack of any say how many people there are. */
  public static People people(Settings keys, Site site) {
    List<Bump> towns = list(keys, "centres", centre -> bump(centre, "density", 0, 1));
    Census census = keys.has("file") ? RealLayers.population(keys, site) : null;
    double usual = site.placement() != null ? Double.NaN : FULL_PER_KM2;
    return new People(
        towns, census, keys.has("full_per_km2") ? keys.number("full_per_km2", 1e-3, 1e6) : usual);
  }

  private static Bump bump(Settings keys, String peak, double min, double max) {
    return new Bump(
        place(keys, "x_nmi"),
        place(keys, "y_nmi"),
        Spellings.number(keys, peak, min, max),
        Spellings.number(keys, "sigma_nmi", LEAST_NMI, FAR_NMI));
  }

  public static Wind wind(Settings world, Site site) {
    Settings keys = world.section("wind");
    Units units = site.units();
    boolean uniform = Spellings.has(keys, "knots") || keys.has("from_deg");
    if (uniform && keys.has("seeds")) {
      throw keys.error("seeds", "cannot be given with knots and from_deg");
    } else if (keys.has("file")
        && (uniform || (keys.has("seeds") && !keys.sections("seeds").isEmpty()))) {
      throw keys.error("file", "cannot be given with knots, from_deg or seeds");
    }
    List<Wind.Seed> seeds =
        uniform
            ? List.of(seed(keys, 0, 0, units))
            : list(
                keys,
                "seeds",
                seed -> seed(seed, place(seed, "x_nmi"), place(seed, "y_nmi"), units));
    return new Wind(
        seeds,
        list(keys, "draughts", draught -> bump(draught, "up_fpm", -5000, 5000)),
        units.number(keys, "up_fpm", 0, -5000, 5000),
        site.scale().sideNmi(),
        keys.has("file") ? RealLayers.wind(keys, world.section("terrain"), site) : null);
  }

  private static Wind.Seed seed(Settings keys, double xNmi, double yNmi, Units units) {
    double knots = Spellings.number(keys, "knots", 0, 300);
    return new Wind.Seed(
        xNmi,
        yNmi,
        knots == 0 ? keys.number("from_deg", 0, -360, 360) : keys.number("from_deg", -360, 360),
        knots,
        units.number(keys, "kn_per_1000ft", 0, -200, 200),
        units.number(keys, "veer_deg_per_1000ft", 0, -900, 900));
  }

  /** The key {@code no_fly}: one file's entry, or a list of those and of shapes. */
  public static List<Zone> zones(Settings world, Site site) {
    if (world.has("no_fly") && world.value("no_fly") instanceof Map) {
      return AirspaceLayer.read(world.section("no_fly"), site);
    }
    Function<Settings, List<Zone>> entry =
        keys ->
            keys.has("file") ? AirspaceLayer.read(keys, site) : List.of(zone(keys, site.units()));
    return list(world, "no_fly", entry).stream().flatMap(List::stream).toList();
  }

  private static Zone zone(Settings keys, Units units) {
    boolean floorIsAgl = Spellings.has(keys, "floor_agl_ft");
    boolean ceilingIsAgl = Spellings.has(keys, "ceiling_agl_ft");
    String floor = floorIsAgl ? "floor_agl_ft" : "floor_ft";
    String ceiling = ceilingIsAgl ? "ceiling_agl_ft" : "ceiling_ft";
    double floorFt = units.number(keys, floor, 0, -TOP_FT, TOP_FT);
    double ceilingFt = units.number(keys, ceiling, TOP_FT, -TOP_FT, TOP_FT);
    if (floorIsAgl == ceilingIsAgl && ceilingFt <= floorFt) {
      throw Spellings.error(
          keys,
          ceiling,
          "must be above "
              + Spellings.given(keys, floor)
              + ", "
              + Text.show(Spellings.convert(floorFt, floor, Spellings.given(keys, floor))));
    }
    return shape(keys, floorFt, ceilingFt).aboveGround(floorIsAgl, ceilingIsAgl);
  }

  private static Zone shape(Settings keys, double floorFt, double ceilingFt) {
    boolean isCircle = keys.has("circle");
    boolean isPolygon = Spellings.has(keys, "polygon_nmi");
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
          xNmi,
          yNmi,
          Spellings.number(circle, "radius_nmi", LEAST_NMI, FAR_NMI),
          floorFt,
          ceilingFt);
    }
    return new Zone(polygon(keys), 0, floorFt, ceilingFt, false, false, "");
  }

  /** The key {@code polygon_nmi}, in any unit. */
  static Geometry polygon(Settings keys) {
    String key = Spellings.given(keys, "polygon_nmi");
    if (!(keys.value(key) instanceof List<?> corners) || corners.size() < 3) {
      throw keys.error(key, "must list 3 or more corners, each [x, y]");
    }
    Geometry outline =
        Zone.polygon(corners.stream().map(c -> corner(keys, key, c)).toList(), 0, 1).core();
    if (!outline.isValid()) {
      throw keys.error(key, "crosses itself or has no area");
    }
    return outline;
  }

  private static Coordinate corner(Settings zone, String key, Object corner) {
    if (corner instanceof List<?> pair
        && pair.size() == 2
        && pair.get(0) instanceof Number x
        && pair.get(1) instanceof Number y) {
      double xNmi = Spellings.convert(x.doubleValue(), key, "polygon_nmi");
      double yNmi = Spellings.convert(y.doubleValue(), key, "polygon_nmi");
      if (Math.max(Math.abs(xNmi), Math.abs(yNmi)) <= FAR_NMI) {
        return new Coordinate(xNmi, yNmi);
      }
    }
    throw zone.error(key, "has a corner that is not [x, y] within 10000 nmi");
  }

  public static Hazard aircraft(Settings keys, MissionKeys mission) {
    return aircraft(keys, mission.separationNmi(), mission.separationFt(), mission.units());
  }

  /** An aircraft that is given more room than another drone. */
  public static Hazard helicopter(Settings keys, MissionKeys mission) {
    return aircraft(
        keys,
        Math.max(mission.separationNmi(), MissionKeys.nmi(150)),
        Math.max(mission.separationFt(), MissionKeys.feet(30)),
        mission.units());
  }

  private static Hazard aircraft(Settings keys, double usualNmi, double usualFt, Units units) {
    boolean ownsWidth = Spellings.has(keys, "separation_nmi");
    Hazard moving =
        moving(
            keys,
            ownsWidth ? Spellings.number(keys, "separation_nmi", LEAST_NMI, 50) : usualNmi,
            units);
    double altitudeFt = Spellings.number(keys, "altitude_ft", -2000, TOP_FT);
    double apartFt =
        Spellings.has(keys, "separation_ft")
            ? Spellings.number(keys, "separation_ft", 1, 10_000)
            : usualFt;
    return moving.between(altitudeFt - apartFt, altitudeFt + apartFt);
  }

  public static Hazard storm(Settings keys, Units units) {
    return moving(keys, Spellings.number(keys, "radius_nmi", LEAST_NMI, 500), units);
  }

  private static Hazard moving(Settings keys, double radiusNmi, Units units) {
    return Hazard.storm(
        place(keys, "x_nmi"),
        place(keys, "y_nmi"),
        keys.number("heading_deg", 0, -360, 360),
        units.number(keys, "knots", 0, 0, 2000),
        radiusNmi);
  }

  static double place(Settings keys, String key) {
    return Spellings.number(keys, key, -FAR_NMI, FAR_NMI);
  }
}
