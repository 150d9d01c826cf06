package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Rotors;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.List;

/** Reads the {@code vehicle} keys. */
final class VehicleKeys {
  private static final String MULTICOPTER = "multicopter";

  /** So high that a multicopter climbs as well at every altitude. */
  private static final double NO_CEILING_FT = 1e15;

  private VehicleKeys() {}

  static boolean isMulticopter(Settings keys) {
    return keys.has("type")
        && keys.choice("type", List.of("fixed_wing", MULTICOPTER)).equals(MULTICOPTER);
  }

  static Vehicle read(Settings keys, Units units) {
    return isMulticopter(keys) ? multicopter(keys, units) : fixedWing(keys, units);
  }

  /** In minutes of the greatest flow; infinite if there is none. */
  static double fuelLimitMin(Settings keys, Vehicle vehicle) {
    if (!vehicle.hovers()) {
      Settings fuel = keys.section("fuel");
      return Spellings.has(fuel, "limit_min")
          ? Spellings.number(fuel, "limit_min", 1e-3, 1e6)
          : Double.POSITIVE_INFINITY;
    }
    double reserve = keys.number("reserve_share", 0.2, 0, 0.99);
    return keys.has("battery_wh")
        ? keys.number("battery_wh", 1e-3, 1e7) * (1 - reserve) / vehicle.energyWh(1)
        : Double.POSITIVE_INFINITY;
  }

  private static Vehicle multicopter(Settings keys, Units units) {
    if (Spellings.has(keys, "min_airspeed_kn")
        && Spellings.number(keys, "min_airspeed_kn", 0, 1000) > 0) {
      throw Spellings.error(keys, "min_airspeed_kn", "must be 0 for a multicopter, which hovers");
    } else if (keys.given().contains("fuel")) {
      throw keys.error(
          "fuel", "is a fixed wing's; a multicopter has mass_kg, hover_power_w and battery_wh");
    }
    double usualFpm = Unit.FPM.of(4, Unit.MPS);
    Vehicle limits =
        new Vehicle(
            0,
            units.number(keys, "max_airspeed_kn", Unit.KN.of(20, Unit.MPS), 1, 1000),
            units.number(keys, "max_climb_fpm", usualFpm, 1, 10_000),
            units.number(keys, "max_descent_fpm", usualFpm, 1, 10_000),
            Spellings.has(keys, "ceiling_ft")
                ? Spellings.number(keys, "ceiling_ft", 100, 100_000)
                : NO_CEILING_FT,
            Vehicle.DEFAULT.fuel(),
            null,
            units.number(keys, "size_m", 1, 0.01, 100));
    Rotors usual = Rotors.DEFAULT;
    double massKg = keys.number("mass_kg", usual.massKg(), 0.01, 5000);
    // Left unset, the power follows the mass when that is swept.
    double hoverW =
        keys.has("hover_power_w")
            ? keys.number("hover_power_w", 0.1, 1e7)
            : usual.hoverW() * massKg / usual.massKg();
    if (hoverW < 20 * massKg || hoverW > 1000 * massKg) {
      throw keys.error(
          "hover_power_w",
          "is "
              + Text.show(hoverW / massKg)
              + " W for each kg of mass_kg, and a multicopter needs 20 to 1000");
    }
    return limits.with(new Rotors(massKg, hoverW));
  }

  private static Vehicle fixedWing(Settings keys, Units units) {
    for (String key : List.of("battery_wh", "mass_kg", "hover_power_w", "reserve_share")) {
      if (keys.given().contains(key)) {
        throw keys.error(key, "needs type: multicopter; a fixed wing has fuel.limit_min");
      }
    }
    Vehicle usual = Vehicle.DEFAULT;
    double minKn = units.number(keys, "min_airspeed_kn", usual.minAirspeedKn(), 0, 1000);
    double maxKn = units.number(keys, "max_airspeed_kn", usual.maxAirspeedKn(), 1, 1000);
    if (minKn > maxKn) {
      // The usual least speed is above a slow vehicle's greatest.
      minKn = units.number(keys, "min_airspeed_kn", maxKn / 2, 0, 1000);
    }
    if (minKn > maxKn) {
      String top = Spellings.given(keys, "max_airspeed_kn");
      throw Spellings.error(
          keys,
          "min_airspeed_kn",
          "is above " + top + ", " + Text.show(Spellings.convert(maxKn, "max_airspeed_kn", top)));
    }
    double climbFpm = units.number(keys, "max_climb_fpm", usual.maxClimbFpm(), 0, 10_000);
    double descentFpm = units.number(keys, "max_descent_fpm", usual.maxDescentFpm(), 0, 10_000);
    double ceilingFt = units.number(keys, "ceiling_ft", usual.ceilingFt(), 100, 100_000);
    Settings flow = keys.section("fuel");
    Vehicle.Fuel fuel =
        new Vehicle.Fuel(
            flow.number("idle", usual.fuel().idle(), 0.01, 1),
            flow.number("base", usual.fuel().base(), 0, 1),
            flow.number("drag", usual.fuel().drag(), 0, 10),
            flow.number("lift", usual.fuel().lift(), 0, 10),
            flow.number("climb", usual.fuel().climb(), 0, 10));
    double sizeM =
        Spellings.has(keys, "size_m") ? Spellings.number(keys, "size_m", 0.01, 100) : Double.NaN;
    return new Vehicle(minKn, maxKn, climbFpm, descentFpm, ceilingFt, fuel, null, sizeM);
  }
}
