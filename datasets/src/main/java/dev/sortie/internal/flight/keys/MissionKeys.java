package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.CostModel;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.text.Text;
import java.util.List;

/** The keys that a study and a case spell alike: all but the world and the endpoints. */
public record MissionKeys(
    Vehicle vehicle,
    double fuelLimitMin,
    CostModel cost,
    Corridor corridor,
    World.Rules rules,
    double separationNmi,
    double separationFt) {
  /** The sections of a study or case that these keys come from. */
  public static final List<String> SECTIONS = List.of("vehicle", "cost", "rules", "corridor");

  public static MissionKeys read(Settings file) {
    Vehicle vehicle = vehicle(file.section("vehicle"));
    CostModel cost = CostKeys.read(file.section("cost"), vehicle);
    Settings keys = file.section("rules");
    World.Rules usual = World.Rules.DEFAULT;
    World.Rules rules =
        new World.Rules(
            keys.number("clearance_ft", usual.clearanceFt(), 0, 10_000),
            keys.number("cruising_above_ft", usual.cruisingAboveFt(), 0, 60_000),
            keys.number("sigma_nmi", usual.sigmaNmi(), 0.001, 10),
            keys.number("sigma_nmi_per_min", usual.sigmaNmiPerMin(), 0, 1));
    Settings fuel = file.section("vehicle").section("fuel");
    return new MissionKeys(
        vehicle,
        fuel.has("limit_min") ? fuel.number("limit_min", 1e-3, 1e6) : Double.POSITIVE_INFINITY,
        cost,
        corridor(file.section("corridor")),
        rules,
        keys.number("separation_nmi", 5, 0.25, 50),
        keys.number("separation_ft", 1000, 1, 10_000));
  }

  Mission mission(World world, Waypoint start, Waypoint goal, int latestMinute) {
    return new Mission(world, vehicle, cost, corridor, fuelLimitMin, start, goal, latestMinute);
  }

  private static Corridor corridor(Settings keys) {
    return new Corridor(
        keys.number("min_tolerance_nmi", 0, 0, 3),
        keys.number("min_tolerance_ft", 0, 0, 2000),
        keys.flag("list_cells", false));
  }

  private static Vehicle vehicle(Settings keys) {
    Vehicle usual = Vehicle.DEFAULT;
    double minKn = keys.number("min_airspeed_kn", usual.minAirspeedKn(), 0, 1000);
    double maxKn = keys.number("max_airspeed_kn", usual.maxAirspeedKn(), 1, 1000);
    if (minKn > maxKn) {
      throw keys.error("min_airspeed_kn", "is above max_airspeed_kn, " + Text.show(maxKn));
    }
    double climbFpm = keys.number("max_climb_fpm", usual.maxClimbFpm(), 0, 10_000);
    double descentFpm = keys.number("max_descent_fpm", usual.maxDescentFpm(), 0, 10_000);
    double ceilingFt = keys.number("ceiling_ft", usual.ceilingFt(), 1000, 100_000);
    Settings flow = keys.section("fuel");
    Vehicle.Fuel fuel =
        new Vehicle.Fuel(
            flow.number("idle", usual.fuel().idle(), 0.01, 1),
            flow.number("base", usual.fuel().base(), 0, 1),
            flow.number("drag", usual.fuel().drag(), 0, 10),
            flow.number("lift", usual.fuel().lift(), 0, 10),
            flow.number("climb", usual.fuel().climb(), 0, 10));
    return new Vehicle(minKn, maxKn, climbFpm, descentFpm, ceilingFt, fuel);
  }
}
