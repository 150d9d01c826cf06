package dev.sortie.internal.units;

import dev.sortie.internal.text.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** A unit in which a key may end. */
public enum Unit {
  NMI(Kind.LENGTH, 1852, "nmi"),
  KM(Kind.LENGTH, 1000, "km"),
  M(Kind.LENGTH, 1, "m"),
  FT(Kind.LENGTH, 0.3048, "ft"),
  KN(Kind.SPEED, 1852 / 3600.0, "kn"),
  MPS(Kind.SPEED, 1, "m/s"),
  KMH(Kind.SPEED, 1 / 3.6, "km/h"),
  FPM(Kind.SPEED, 0.3048 / 60, "ft/min"),
  MIN(Kind.TIME, 60, "min"),
  S(Kind.TIME, 1, "s");

  private static final MathContext SHORT = new MathContext(11);

  /** What a unit measures. */
  enum Kind {
    LENGTH,
    SPEED,
    TIME
  }

  final Kind kind;

  /** Its size in metres and seconds. */
  final double si;

  private final String symbol;

  Unit(Kind kind, double si, String symbol) {
    this.kind = kind;
    this.si = si;
    this.symbol = symbol;
  }

  /** The unit in which a name ends. */
  public static Optional<Unit> ending(String name) {
    return Arrays.stream(values()).filter(unit -> name.endsWith(unit.suffix())).findFirst();
  }

  /** How a name in this unit ends. */
  public String suffix() {
    return "_" + name().toLowerCase(Locale.ROOT);
  }

  /** How a text names it. */
  public String symbol() {
    return symbol;
  }

  /** A value of another unit in this one. */
  public double of(double value, Unit other) {
    return other == this ? value : tidy(value * other.si / si);
  }

  /** A value of another unit, as a message gives it in this one. */
  public String show(double value, Unit other) {
    return Text.show(of(value, other)) + " " + symbol;
  }

  /** Takes out the last bits' error, so that 30.48 m is 100 ft and stays on its side of a limit. */
  public static double tidy(double value) {
    if (!Double.isFinite(value) || value == Math.rint(value)) {
      return value;
    }
    double rounded = BigDecimal.valueOf(value).round(SHORT).doubleValue();
    return Math.abs(rounded - value) <= 8 * Math.ulp(value) ? rounded : value;
  }
}
