package dev.sortie.internal.flight.columns;

import dev.sortie.flight.Fix;
import dev.sortie.flight.Node;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.flight.check.EndLegs;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns of a route's points, and their values. */
public final class RouteColumns {
  private static final List<Column> AVIATION =
      FlightColumns.numbers("x_nmi y_nmi altitude_ft minute").toList();
  private static final List<Column> EARTH = FlightColumns.numbers("lat lon").toList();
  private static final List<Column> METRIC =
      FlightColumns.numbers("x_m y_m altitude_m agl_m second").toList();

  public static final List<Column> ALL =
      joined(List.of(AVIATION, EARTH, CorridorColumns.ROUTE, METRIC));

  private RouteColumns() {}

  private static List<Column> joined(List<List<Column>> groups) {
    return groups.stream().flatMap(List::stream).toList();
  }

  /** Those that a route is printed with. */
  public static List<Column> printed(Units units) {
    return joined(List.of(units.isMetric() ? METRIC : AVIATION, EARTH, CorridorColumns.ROUTE));
  }

  /** A route of nodes, with the legs at its ends. In closed-loop flight, the times are as flown. */
  public static List<Map<String, Object>> of(
      FlightCase problem, List<Node> nodes, @Nullable Flight flown) {
    Mission mission = problem.mission();
    Scale scale = mission.scale();
    List<Fix> departure = mission.departure();
    List<Map<String, Object>> rows =
        new ArrayList<>(of(problem, departure.subList(0, departure.size() - 1)));
    for (int step = 0; step < nodes.size(); step++) {
      Node node = nodes.get(step);
      double minute = flown == null ? node.tick() * scale.tickMin() : flown.minuteAt(step);
      Map<String, Object> row =
          point(
              problem,
              node.x() * scale.sideNmi(),
              node.y() * scale.sideNmi(),
              scale.altitudeFt(node.level()),
              minute);
      if (flown == null && mission.corridor().listsCells() && step < nodes.size() - 1) {
        row.putAll(CorridorColumns.cells(node, nodes.get(step + 1), mission));
      }
      rows.add(row);
    }
    List<Fix> arrival =
        flown == null ? EndLegs.arrival(mission, nodes.get(nodes.size() - 1)) : flown.arrival();
    rows.addAll(of(problem, arrival.stream().skip(1).toList()));
    return rows;
  }

  /** A path through any places. */
  public static List<Map<String, Object>> of(FlightCase problem, List<Fix> fixes) {
    return fixes.stream()
        .map(
            fix ->
                point(
                    problem,
                    fix.xM() / Fix.M_PER_NMI,
                    fix.yM() / Fix.M_PER_NMI,
                    fix.altitudeM() / Fix.M_PER_FT,
                    fix.second() / 60))
        .toList();
  }

  private static Map<String, Object> point(
      FlightCase problem, double xNmi, double yNmi, double altitudeFt, double minute) {
    Map<String, Object> values =
        Trees.map("x_nmi", xNmi, "y_nmi", yNmi, "altitude_ft", altitudeFt, "minute", minute);
    if (problem.placement != null) {
      // A centimetre, so that the last bit of a machine's trigonometry does not show.
      Placement.Position position = problem.placement.toEarth(xNmi, yNmi);
      values.put("lat", Math.rint(position.latDeg() * 1e7) / 1e7);
      values.put("lon", Math.rint(position.lonDeg() * 1e7) / 1e7);
    }
    double aglFt = altitudeFt - problem.mission().world().terrain().likelyFt(xNmi, yNmi);
    values.put("x_m", millionths(xNmi * Fix.M_PER_NMI));
    values.put("y_m", millionths(yNmi * Fix.M_PER_NMI));
    values.put("altitude_m", millionths(altitudeFt * Fix.M_PER_FT));
    values.put("agl_m", millionths(aglFt * Fix.M_PER_FT));
    values.put("second", millionths(minute * 60));
    return values;
  }

  /** Takes out what the change of unit left in the last bits. */
  private static double millionths(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }
}
