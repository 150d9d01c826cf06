package dev.sortie.internal.export;

import dev.sortie.internal.formats.geo.Placed;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Notes;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A route as MAVLink mission items. A waypoint has no time, so a change of speed before each leg
 * keeps the route's timing. PX4 flies a fixed wing's speed as a calibrated airspeed, whatever kind
 * it is said to be, and its route begins and ends in the air. A multicopter's takes off and lands.
 */
final class MavlinkMission {
  private static final int WAYPOINT = 16;
  private static final int LAND = 21;
  private static final int TAKE_OFF = 22;
  private static final int CHANGE_SPEED = 178;
  private static final double AIRSPEED = 0;
  private static final double GROUND_SPEED = 1;
  private static final int ABOVE_SEA_LEVEL = 0;
  private static final int ABOVE_HOME = 3;
  private static final int NO_POSITION = 2;

  /** How QGroundControl says above sea level and above home, apart from the frame. */
  private static final int ABSOLUTE_ALTITUDE = 2;

  private static final int RELATIVE_ALTITUDE = 1;

  private static final int PX4 = 12;
  private static final int FIXED_WING = 1;
  private static final int QUADROTOR = 2;

  /** A shorter leg is a wait, or goes straight up or down. */
  private static final double IN_PLACE_M = 0.01;

  /** A yaw of NaN leaves it free. */
  private record Item(int command, int frame, List<Double> params) {}

  private final Item home;
  private final List<Item> items = new ArrayList<>();
  private final List<Double> speedsMps = new ArrayList<>();
  private final Placed world;
  private final List<Map<String, Object>> points;
  private final List<Fix> fixes;

  MavlinkMission(PlannedRoute route) {
    world = (Placed) route.source().scenario().problem();
    points = route.result().route();
    fixes = Fix.along(route);
    if (world.isMulticopter()) {
      home = item(WAYPOINT, ABOVE_SEA_LEVEL, fixes.get(0), footingM(0));
      addMulticopter();
    } else {
      double groundFt = world.groundFt(number(0, "x_nmi"), number(0, "y_nmi"));
      home = item(WAYPOINT, ABOVE_SEA_LEVEL, fixes.get(0), Fix.metres(groundFt));
      addFixedWing();
    }
  }

  private void addFixedWing() {
    items.add(item(WAYPOINT, ABOVE_SEA_LEVEL, fixes.get(0), fixes.get(0).altitudeM()));
    for (int i = 1; i < fixes.size(); i++) {
      setSpeed(
          AIRSPEED,
          world.equivalentAirspeedKn(points.get(i - 1), points.get(i))
              * Placement.METRES_PER_NMI
              / 3600);
      items.add(item(WAYPOINT, ABOVE_SEA_LEVEL, fixes.get(i), fixes.get(i).altitudeM()));
    }
  }

  /**
   * Heights are above home, so that no error in the terrain's datum or the barometer shifts them.
   */
  private void addMulticopter() {
    int last = fixes.size() - 1;
    if (Math.max(
            fixes.get(0).altitudeM() - footingM(0), fixes.get(last).altitudeM() - footingM(last))
        > 1) {
      Notes.once(
          "the route begins or ends in the air, and the mission's take-off or landing below that was not planned or checked; give agl_m: 0 to plan it.");
    }
    double coverM = Fix.metres(world.coverFt(number(0, "x_nmi"), number(0, "y_nmi")));
    if (coverM > 1) {
      Notes.once(
          "the mission's heights are above a home on a roof or on trees, taken to be "
              + Math.round(coverM)
              + " m above the ground; taking off any lower lowers the whole flight.");
    }
    int first =
        lengthM(1) < IN_PLACE_M && fixes.get(1).altitudeM() > fixes.get(0).altitudeM() ? 1 : 0;
    items.add(aboveHome(TAKE_OFF, first));
    int end =
        last > first
                && lengthM(last) < IN_PLACE_M
                && fixes.get(last).altitudeM() < fixes.get(last - 1).altitudeM()
            ? last - 1
            : last;
    for (int i = first + 1; i <= end; i++) {
      double seconds = 60 * (fixes.get(i).minute() - fixes.get(i - 1).minute());
      if (lengthM(i) >= IN_PLACE_M) {
        setSpeed(GROUND_SPEED, lengthM(i) / seconds);
      } else if (fixes.get(i).altitudeM() == fixes.get(i - 1).altitudeM()) {
        hold(i, seconds);
        continue;
      }
      items.add(aboveHome(WAYPOINT, i));
    }
    items.add(item(LAND, ABOVE_HOME, fixes.get(last), centimetres(footingM(last) - footingM(0))));
  }

  /** A wait is the hold of the waypoint at which it happens. */
  private void hold(int point, double seconds) {
    if (items.get(items.size() - 1).command != WAYPOINT) {
      items.add(aboveHome(WAYPOINT, point));
    }
    List<Double> params = items.get(items.size() - 1).params;
    params.set(0, centimetres(params.get(0) + seconds));
  }

  private void setSpeed(double kind, double exactMps) {
    double mps = centimetres(exactMps);
    if (speedsMps.isEmpty() || speedsMps.get(speedsMps.size() - 1) != mps) {
      items.add(new Item(CHANGE_SPEED, NO_POSITION, List.of(kind, mps, -1.0, 0.0, 0.0, 0.0, 0.0)));
      speedsMps.add(mps);
    }
  }

  /** The length over the ground of the leg that ends at a point. */
  private double lengthM(int to) {
    return Math.hypot(
        number(to, "x_m") - number(to - 1, "x_m"), number(to, "y_m") - number(to - 1, "y_m"));
  }

  /** The altitude at which the vehicle stands below a point. */
  private double footingM(int point) {
    double footingFt = world.footingFt(number(point, "x_nmi"), number(point, "y_nmi"));
    return Math.min(fixes.get(point).altitudeM(), Fix.metres(footingFt));
  }

  private double number(int point, String column) {
    return Fix.number(points.get(point), column);
  }

  private static double centimetres(double value) {
    return Math.rint(value * 100) / 100 + 0.0;
  }

  private Item aboveHome(int command, int point) {
    return item(
        command,
        ABOVE_HOME,
        fixes.get(point),
        centimetres(fixes.get(point).altitudeM() - footingM(0)));
  }

  private static Item item(int command, int frame, Fix fix, double altitudeM) {
    return new Item(
        command,
        frame,
        Arrays.asList(0.0, 0.0, 0.0, Double.NaN, fix.latDeg(), fix.lonDeg(), altitudeM));
  }

  /** QGroundControl's JSON. */
  void writePlan(PrintWriter out) {
    double firstSpeedMps = speedsMps.isEmpty() ? 0 : speedsMps.get(0);
    int altitudeMode = world.isMulticopter() ? RELATIVE_ALTITUDE : ABSOLUTE_ALTITUDE;
    List<Object> entries = new ArrayList<>();
    for (Item item : items) {
      Map<String, Object> entry = new LinkedHashMap<>();
      if (item.frame != NO_POSITION) {
        entry.put("AMSLAltAboveTerrain", null);
        entry.put("Altitude", item.params.get(6));
        entry.put("AltitudeMode", altitudeMode);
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
            "cruiseSpeed",
            firstSpeedMps,
            "firmwareType",
            PX4,
            "globalPlanAltitudeMode",
            altitudeMode,
            "hoverSpeed",
            world.isMulticopter() && firstSpeedMps > 0 ? (Object) firstSpeedMps : (Object) 5,
            "items",
            entries,
            "plannedHomePosition",
            home.params.subList(4, 7),
            "vehicleType",
            world.isMulticopter() ? QUADROTOR : FIXED_WING,
            "version",
            2);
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
