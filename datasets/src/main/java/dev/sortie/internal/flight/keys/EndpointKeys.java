package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.flight.Fix;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.check.EndLegs;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.model.Ends;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.real.Area;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;

/**
 * Reads a case's start and goal. A fixed wing's snap to nodes, and a multicopter's stay as given.
 */
public final class EndpointKeys {
  private EndpointKeys() {}

  public static Mission read(Settings file, Site site, MissionKeys shared, Grid grid) {
    // Asking first reports a misspelt or missing endpoint by its own name.
    file.value("start");
    file.value("goal");
    Settings goalKeys = file.section("goal");
    Scale scale = site.scale();
    double lastMin = Unit.tidy((site.size().ticks() - 1) * scale.tickMin());
    Gate start = gate(file.section("start"), site, shared, grid);
    double earliestMin = SiteKeys.amount(goalKeys, "earliest_min", 0, 0, lastMin, site.units());
    double latestMin =
        SiteKeys.amount(goalKeys, "latest_min", lastMin, earliestMin, lastMin, site.units());
    Gate goal = gate(goalKeys, site, shared, grid);
    List<Fix> landing = new ArrayList<>(goal.way());
    Collections.reverse(landing);
    Ends ends =
        new Ends(
            EndLegs.timed(grid.world, shared.vehicle(), start.way()),
            EndLegs.timed(grid.world, shared.vehicle(), landing));
    Node first =
        start
            .node()
            .at(
                start.way().isEmpty()
                    ? 0
                    : scale.nearest(ends.departure().get(start.way().size() - 1)).tick());
    int earliest = Math.max(0, scale.tickFrom(earliestMin - ends.arrivalS() / 60));
    int latest = scale.tick(latestMin - ends.arrivalS() / 60);
    if (goal.node().equals(start.node()) && earliest <= first.tick()) {
      throw goalKeys.error("", "is in the same cell as the start");
    } else if (latest < Math.max(earliest, first.tick())) {
      throw Spellings.error(
          goalKeys,
          "latest_min",
          latest < first.tick()
              ? "leaves no time to take off and to land"
              : "leaves a window that holds no tick of the cell's time");
    }
    Mission mission = shared.mission(grid.world, first, goal.node().at(earliest), latest, ends);
    return shared.vehicle().hovers() ? EndLegs.priced(mission) : mission;
  }

  private static Gate gate(Settings keys, Site site, MissionKeys shared, Grid grid) {
    Coordinate place = place(keys, site);
    OptionalDouble altitudeFt = altitudeFt(keys, grid.world.terrain().likelyFt(place.x, place.y));
    keys.finish();
    Gates gates = new Gates(grid, place);
    return (shared.vehicle().hovers() ? gates.exact(altitudeFt) : gates.snapped(altitudeFt))
        .orElseThrow(() -> keys.error("", gates.fault()));
  }

  /** Where an endpoint is, which must be in the world. */
  public static Coordinate place(Settings keys, Site site) {
    if (!keys.has("lat") && !keys.has("lon")) {
      double xNmi = Spellings.number(keys, "x_nmi", -1e6, 1e6);
      return inside(keys, site, new Coordinate(xNmi, Spellings.number(keys, "y_nmi", -1e6, 1e6)));
    }
    Area area =
        site.area()
            .orElseThrow(() -> keys.error("lat", "needs a world that is placed with world.centre"));
    if (Spellings.has(keys, "x_nmi") || Spellings.has(keys, "y_nmi")) {
      throw keys.error(
          "lat",
          "cannot be given with "
              + Spellings.given(keys, "x_nmi")
              + " and "
              + Spellings.given(keys, "y_nmi"));
    }
    Placement.Position position = SiteKeys.position(keys, 90);
    if (!area.holds(position) && area.holds(position.swapped())) {
      throw keys.error("", position.show() + " is outside the world; are lat and lon swapped?");
    }
    return inside(keys, site, area.placement().toWorld(position));
  }

  private static Coordinate inside(Settings keys, Site site, Coordinate place) {
    Size size = site.size();
    Units units = site.units();
    double sideNmi = site.scale().sideNmi();
    if (!size.holds(site.scale().cell(place.x), site.scale().cell(place.y))) {
      throw keys.error(
          "",
          "(%s, %s) is outside the world, whose x runs from 0 to %s and y from 0 to %s"
              .formatted(
                  Text.show(units.shown(place.x, Unit.NMI)),
                  Text.show(units.shown(place.y, Unit.NMI)),
                  units.show((size.wide() - 1) * sideNmi, Unit.NMI),
                  Text.show(units.shown((size.deep() - 1) * sideNmi, Unit.NMI))));
    }
    return place;
  }

  private static OptionalDouble altitudeFt(Settings keys, double groundFt) {
    if (Spellings.has(keys, "agl_ft")) {
      if (Spellings.has(keys, "altitude_ft")) {
        throw Spellings.error(
            keys, "agl_ft", "cannot be given with " + Spellings.given(keys, "altitude_ft"));
      }
      return OptionalDouble.of(groundFt + Spellings.number(keys, "agl_ft", 0, 1e6));
    }
    return Spellings.has(keys, "altitude_ft")
        ? OptionalDouble.of(Spellings.number(keys, "altitude_ft", -1e6, 1e6))
        : OptionalDouble.empty();
  }
}
