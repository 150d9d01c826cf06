package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.flight.real.Area;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.text.Text;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads a case's start and goal, and snaps each to its cell's node. */
public final class EndpointKeys {
  private EndpointKeys() {}

  public static Mission read(Settings file, Site site, MissionKeys shared, Grid grid) {
    // Asking first reports a misspelt or missing endpoint by its own name.
    file.value("start");
    file.value("goal");
    Settings goalKeys = file.section("goal");
    int lastMinute = site.size().minutes() - 1;
    Waypoint start = node(file.section("start"), 0, site, grid);
    int earliest = (int) goalKeys.whole("earliest_min", 0, 0, lastMinute);
    int latest = (int) goalKeys.whole("latest_min", lastMinute, earliest, lastMinute);
    Waypoint goal = node(goalKeys, earliest, site, grid);
    if (goal.equals(new Waypoint(start.xNmi(), start.yNmi(), start.altitudeFt(), 0))) {
      throw goalKeys.error("", "is in the same cell as the start");
    }
    return shared.mission(grid.world, start, goal, latest);
  }

  private static Waypoint node(Settings keys, int minute, Site site, Grid grid) {
    Coordinate place = place(keys, site);
    Size size = site.size();
    int x = (int) Math.round(place.x);
    int y = (int) Math.round(place.y);
    OptionalInt lowest = lowestOpenLevel(grid, x, y);
    OptionalDouble altitudeFt = altitudeFt(keys, grid.world.terrain().heightFt(place.x, place.y));
    keys.finish();
    int aboveGround = Math.min(size.levels() - 1, grid.lowestLevel(x, y));
    int level =
        altitudeFt.isPresent() ? Size.level(altitudeFt.getAsDouble()) : lowest.orElse(aboveGround);
    if (!size.holds(x, y, level)) {
      throw keys.error(
          "",
          Text.show(altitudeFt.orElseThrow())
              + " ft is outside the world, which runs from 0 ft to below "
              + size.levels() * Size.LEVEL_FT);
    } else if (!grid.isOpen(x, y, level)) {
      throw keys.error(
          "",
          (level < grid.lowestLevel(x, y)
                  ? "is inside terrain or its clearance; "
                  : "is inside " + zoneAt(grid, x, y, level) + "; ")
              + (lowest.isPresent()
                  ? "the lowest free altitude there is "
                      + Size.altitudeFt(lowest.getAsInt())
                      + " ft"
                  : "no altitude there is free"));
    }
    return new Waypoint(x, y, Size.altitudeFt(level), minute);
  }

  /** Names the lowest of the zones over a closed cell that reach up to it. */
  private static String zoneAt(Grid grid, int x, int y, int level) {
    Geometry cell =
        new GeometryFactory().toGeometry(new Envelope(x - 0.5, x + 0.5, y - 0.5, y + 0.5));
    double highestFt = grid.groundFt[grid.size.column(x, y)];
    double middleFt = grid.world.terrain().heightFt(x, y);
    return grid.world.zones().stream()
        .filter(zone -> zone.core().isWithinDistance(cell, zone.radiusNmi() + 1e-9))
        .filter(zone -> zone.ceilingFtOver(highestFt) > level * Size.LEVEL_FT)
        .min(Comparator.comparingDouble(zone -> zone.floorFtOver(middleFt)))
        .map(Zone::name)
        .filter(name -> !name.isEmpty())
        .map(name -> "the no-fly zone " + Text.show(name))
        .orElse("a no-fly zone");
  }

  static OptionalInt lowestOpenLevel(Grid grid, int x, int y) {
    return IntStream.range(0, grid.size.levels()).filter(z -> grid.isOpen(x, y, z)).findFirst();
  }

  /** Where an endpoint is, which must be in the world. */
  public static Coordinate place(Settings keys, Site site) {
    if (!keys.has("lat") && !keys.has("lon")) {
      double xNmi = keys.number("x_nmi", -1e6, 1e6);
      return inside(keys, site.size(), new Coordinate(xNmi, keys.number("y_nmi", -1e6, 1e6)));
    }
    Area area =
        site.area()
            .orElseThrow(() -> keys.error("lat", "needs a world that is placed with world.centre"));
    if (keys.has("x_nmi") || keys.has("y_nmi")) {
      throw keys.error("lat", "cannot be given with x_nmi and y_nmi");
    }
    Placement.Position position = Site.position(keys, 90);
    if (!area.holds(position) && area.holds(position.swapped())) {
      throw keys.error("", position.show() + " is outside the world; are lat and lon swapped?");
    }
    return inside(keys, site.size(), area.placement().toWorld(position));
  }

  private static Coordinate inside(Settings keys, Size size, Coordinate place) {
    if (!size.holds((int) Math.round(place.x), (int) Math.round(place.y), 0)) {
      throw keys.error(
          "",
          String.format(
              Locale.ROOT,
              "(%s, %s) is outside the world, whose x runs from 0 to %d nmi and y from 0 to %d",
              Text.show(place.x),
              Text.show(place.y),
              size.xNmi() - 1,
              size.yNmi() - 1));
    }
    return place;
  }

  private static OptionalDouble altitudeFt(Settings keys, double groundFt) {
    if (keys.has("agl_ft")) {
      if (keys.has("altitude_ft")) {
        throw keys.error("agl_ft", "cannot be given with altitude_ft");
      }
      return OptionalDouble.of(groundFt + keys.number("agl_ft", 0, 1e6));
    }
    return keys.has("altitude_ft")
        ? OptionalDouble.of(keys.number("altitude_ft", -1e6, 1e6))
        : OptionalDouble.empty();
  }
}
