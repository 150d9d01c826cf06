package dev.sortie.internal.flight.model;

import dev.sortie.flight.Fix;
import dev.sortie.internal.text.Text;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The aircraft. A multicopter's fuel flow is its power, as a share of the greatest.
 *
 * @param maxClimbFpm at sea level; it falls in a straight line to 0 at {@code ceilingFt}
 * @param rotors null for a fixed wing
 * @param sizeM its greatest dimension; NaN if that is not known
 */
public record Vehicle(
    double minAirspeedKn,
    double maxAirspeedKn,
    double maxClimbFpm,
    double maxDescentFpm,
    double ceilingFt,
    Fuel fuel,
    @Nullable Rotors rotors,
    double sizeM) {
  /** Metres a second in a knot. */
  public static final double MPS_PER_KN = Fix.M_PER_NMI / 3600;

  /** Metres a second in a foot a minute. */
  public static final double MPS_PER_FPM = Fix.M_PER_FT / 60;

  /** The default fixed wing. */
  public static final Vehicle DEFAULT =
      new Vehicle(
          40, 126, 1000, 1000, 18_000, new Fuel(0.1, 0.15, 0.5, 0.04, 0.25), null, Double.NaN);

  /** Whether it can stay in one place, and climb straight up. */
  public boolean hovers() {
    return rotors != null;
  }

  /** A multicopter's power at its top speed, or in hover if that is more, and in its best climb. */
  public double greatestW() {
    Rotors.Curve curve = Objects.requireNonNull(rotors).curve();
    double climbMps = maxClimbFpm * MPS_PER_FPM;
    return Math.max(curve.powerW(0, climbMps), curve.powerW(maxAirspeedKn * MPS_PER_KN, climbMps));
  }

  /** A multicopter's energy, from minutes of the greatest power. */
  public double energyWh(double fuelMin) {
    return fuelMin * greatestW() / 60;
  }

  /** Fuel or energy, as a message gives it. */
  public String showFuel(double fuelMin) {
    return hovers() ? Text.show(energyWh(fuelMin)) + " Wh" : Text.show(fuelMin) + " min of fuel";
  }

  /**
   * Fuel flow as a share of the most: {@code base + drag r q^3 + lift / (r q) + climb c}, kept
   * between {@code idle} and 1. q is airspeed over its maximum, r the air's density over that at
   * sea level, and c the climb through the air in 1000 ft/min.
   */
  public record Fuel(double idle, double base, double drag, double lift, double climb) {
    /** The terms of a multicopter's power that have the same form, with r taken as 1. */
    static Fuel of(Rotors.Curve curve, double topMps, double greatestW) {
      double blades = curve.bladesW() / greatestW;
      return new Fuel(
          blades, blades, curve.dragWPerMps3() * topMps * topMps * topMps / greatestW, 0, 0);
    }
  }

  /** The same limits, with a multicopter's power in place of the fuel flow. */
  public Vehicle with(Rotors own) {
    Vehicle draft =
        new Vehicle(
            minAirspeedKn, maxAirspeedKn, maxClimbFpm, maxDescentFpm, ceilingFt, fuel, own, sizeM);
    Fuel flow = Fuel.of(own.curve(), maxAirspeedKn * MPS_PER_KN, draft.greatestW());
    return new Vehicle(
        minAirspeedKn, maxAirspeedKn, maxClimbFpm, maxDescentFpm, ceilingFt, flow, own, sizeM);
  }

  /** The standard atmosphere's density over that at sea level, by its formula below 36,000 ft. */
  public static double densityRatio(double altitudeFt) {
    return StrictMath.pow(1 - 6.8756e-6 * altitudeFt, 4.2559);
  }
}
