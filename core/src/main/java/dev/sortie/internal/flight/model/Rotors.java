package dev.sortie.internal.flight.model;

/**
 * A multicopter's power, after Zeng, Xu and Zhang, "Energy Minimization for Wireless Communication
 * With Rotary-Wing UAV". Another craft has the same curve, stretched to its own hover power and to
 * the speeds that its power for each kilogram implies.
 */
public record Rotors(double massKg, double hoverW) {
  private static final double BLADES_W = 79.8563;
  private static final double INDUCED_W = 88.6279;
  private static final double TIP_MPS = 120;
  private static final double DOWNWASH_MPS = 4.03;
  private static final double DRAG_W_PER_MPS3 = 0.5 * 0.6 * 1.225 * 0.05 * 0.503;
  private static final double GRAVITY_MPS2 = 9.80665;

  /** The paper's craft. */
  public static final Rotors DEFAULT = new Rotors(2, BLADES_W + INDUCED_W);

  /**
   * Watts at an airspeed v: {@code blades + bladesPerSquare v^2 + drag v^3 + induced / sqrt(sqrt(1
   * + x^2) + x)}, where {@code x = v^2 / (2 downwash^2)}. A climb adds its work.
   */
  public record Curve(
      double bladesW,
      double bladesWPerMps2,
      double dragWPerMps3,
      double inducedW,
      double downwashMps,
      double weightN) {
    /** The terms that grow with airspeed. */
    public double risingW(double airspeedMps) {
      return bladesW + (bladesWPerMps2 + dragWPerMps3 * airspeedMps) * airspeedMps * airspeedMps;
    }

    /** The term that falls with it. */
    public double fallingW(double airspeedMps) {
      double x = airspeedMps * airspeedMps / (2 * downwashMps * downwashMps);
      return inducedW / Math.sqrt(Math.sqrt(1 + x * x) + x);
    }

    /** The power in a motion through the air. A descent gives nothing back. */
    public double powerW(double airspeedMps, double climbMps) {
      return risingW(airspeedMps) + fallingW(airspeedMps) + weightN * Math.max(0, climbMps);
    }
  }

  /** This craft's curve. */
  public Curve curve() {
    double power = hoverW / DEFAULT.hoverW;
    double speed = power / (massKg / DEFAULT.massKg);
    return new Curve(
        power * BLADES_W,
        power * BLADES_W * 3 / (speed * speed * TIP_MPS * TIP_MPS),
        power * DRAG_W_PER_MPS3 / (speed * speed * speed),
        power * INDUCED_W,
        speed * DOWNWASH_MPS,
        massKg * GRAVITY_MPS2);
  }
}
