package dev.sortie.internal.export;

import dev.sortie.internal.formats.geo.Placed;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A route as MAVLink mission items. A waypoint has no time, so a change of speed before each leg
 * keeps the route's timing. PX4 flies any speed as a calibrated airspeed, whatever kind it is said
 * to be. A route begins and ends in the air, so there is no take-off or landing.
 */
final class MavlinkMission {
  private static final int WAYPOINT = 16;
  private static final int CHANGE_SPEED = 178;
  private static final double AIRSPEED = 0;
  private static final int ABOVE_SEA_LEVEL = 0;
  private static final int NO_POSITION = 2;

  /** How QGroundControl says above sea level, apart from the frame. */
  private static final int ABSOLUTE_ALTITUDE = 2;

  private static final int PX4 = 12;
  private static final int FIXED_WING = 1;

  /** A yaw of NaN leaves it free. */
  private record Item(int command, int frame, List<Double> params) {}

  private final Item home;
  private final List<Item> items = new ArrayList<>();
  private final double firstSpeedMps;

  MavlinkMission(PlannedRoute route) {
    Placed world = (Placed) route.source().scenario().problem();
    List<Map<String, Object>> points = route.result().route();
    List<Fix> fixes = Fix.along(route);
    double groundFt =
        world.groundFt(Fix.number(points.get(0), "x_nmi"), Fix.number(points.get(0), "y_nmi"));
    home = waypoint(fixes.get(0), Fix.metres(groundFt));
    items.add(waypoint(fixes.get(0), fixes.get(0).altitudeM()));
    List<Double> speedsMps = new ArrayList<>();
    for (int i = 1; i < fixes.size(); i++) {
      double knots = world.equivalentAirspeedKn(points.get(i - 1), points.get(i));
      double mps = knots * Placement.METRES_PER_NMI / 3600;
      speedsMps.add(Math.rint(mps * 100) / 100);
      if (i == 1 || !speedsMps.get(i - 1).equals(speedsMps.get(i - 2))) {
        items.add(
            new Item(
                CHANGE_SPEED,
                NO_POSITION,
                List.of(AIRSPEED, speedsMps.get(i - 1), -1.0, 0.0, 0.0, 0.0, 0.0)));
      }
      items.add(waypoint(fixes.get(i), fixes.get(i).altitudeM()));
    }
    firstSpeedMps = speedsMps.isEmpty() ? 0 : speedsMps.get(0);
  }

  private static Item waypoint(Fix fix, double altitudeM) {
    return new Item(
        WAYPOINT,
        ABOVE_SEA_LEVEL,
        List.of(0.0, 0.0, 0.0, Double.NaN, fix.latDeg(), fix.lonDeg(), altitudeM));
  }

  /** QGroundControl's JSON. */
  void writePlan(PrintWriter out) {
    List<Object> entries = new ArrayList<>();
    for (Item item : items) {
      Map<String, Object> entry = new LinkedHashMap<>();
      if (item.command == WAYPOINT) {
        entry.put("AMSLAltAboveTerrain", null);
        entry.put("Altitude", item.params.get(6));
        entry.put("AltitudeMode", ABSOLUTE_ALTITUDE);
      }
      entry.putAll(
          Trees.map(
              "autoContinue",
              true,
              "command",
              item.command,
              "doJumpId",
              entries.size() + 1,
              "frame",
              item.frame,
              "params",
              item.params,
              "type",
              "SimpleItem"));
      entries.add(entry);
    }
    Map<String, Object> mission =
        Trees.map(
            "cruiseSpeed", firstSpeedMps,
            "firmwareType", PX4,
            "globalPlanAltitudeMode", ABSOLUTE_ALTITUDE,
            "hoverSpeed", 5,
            "items", entries,
            "plannedHomePosition", home.params.subList(4, 7),
            "vehicleType", FIXED_WING,
            "version", 2);
    Map<String, Object> plan =
        Trees.map(
            "fileType",
            "Plan",
            "geoFence",
            Trees.map("circles", List.of(), "polygons", List.of(), "version", 2),
            "groundStation",
            "sortie",
            "mission",
            mission,
            "rallyPoints",
            Trees.map("points", List.of(), "version", 2),
            "version",
            1);
    out.print(Json.write(plan, true) + "\n");
  }

  /** The text format, whose first row is home and is not flown. */
  void writeWaypoints(PrintWriter out) {
    out.print("QGC WPL 110\n");
    for (int row = 0; row <= items.size(); row++) {
      Item item = row == 0 ? home : items.get(row - 1);
      out.print(row + "\t" + (row == 0 ? 1 : 0) + "\t" + item.frame + "\t" + item.command);
      item.params.forEach(value -> out.print("\t" + (value.isNaN() ? "0" : Fix.plain(value))));
      out.print("\t1\n");
    }
  }
}
