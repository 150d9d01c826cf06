package dev.sortie.internal.flight.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The wind, which does not change during a flight. The seeds' vectors are blended with normalised
 * weights {@code 1 / (1 + d^2)}, because equation 17 as printed lets the farthest seed win.
 *
 * @param draughts vertical wind in ft/min, upwards positive, the same at all altitudes
 * @param blendNmi the unit of d, which is a cell's side
 * @param field real wind, which adds to the seeds'; null if there is none
 * @param error how far the true wind is from all this, everywhere alike
 */
public record Wind(
    List<Seed> seeds,
    List<Bump> draughts,
    double updraughtFpm,
    double blendNmi,
    @Nullable WindField field,
    Velocity error) {
  /** A wind that is as forecast. */
  public Wind(
      List<Seed> seeds,
      List<Bump> draughts,
      double updraughtFpm,
      double blendNmi,
      @Nullable WindField field) {
    this(seeds, draughts, updraughtFpm, blendNmi, field, new Velocity(0, 0, 0));
  }

  /** The same forecast, with an error. */
  public Wind plus(double eastKn, double northKn) {
    return new Wind(
        seeds, draughts, updraughtFpm, blendNmi, field, new Velocity(eastKn, northKn, 0));
  }

  /** The wind over one place: its value at sea level, and its change with height. */
  public record Seed(
      double xNmi,
      double yNmi,
      double fromDeg,
      double knots,
      double knotsPer1000Ft,
      double veerDegPer1000Ft) {}

  /** The air's velocity. */
  public record Velocity(double eastKn, double northKn, double upFpm) {}

  /** The wind at one altitude. */
  @FunctionalInterface
  public interface Layer {
    /** The wind at one place. */
    Velocity at(double xNmi, double yNmi);
  }

  /** The wind at an altitude. Keep the layer to ask about many places. */
  public Layer layer(double altitudeFt) {
    double[] eastKn = new double[seeds.size()];
    double[] northKn = new double[seeds.size()];
    for (int i = 0; i < seeds.size(); i++) {
      Seed seed = seeds.get(i);
      double knots = Math.max(0, seed.knots + seed.knotsPer1000Ft * altitudeFt / 1000);
      double from = Math.toRadians(seed.fromDeg + seed.veerDegPer1000Ft * altitudeFt / 1000);
      eastKn[i] = -knots * StrictMath.sin(from);
      northKn[i] = -knots * StrictMath.cos(from);
    }
    return (x, y) -> {
      double east = 0;
      double north = 0;
      double total = Double.MIN_NORMAL;
      for (int i = 0; i < eastKn.length; i++) {
        double dx = (x - seeds.get(i).xNmi) / blendNmi;
        double dy = (y - seeds.get(i).yNmi) / blendNmi;
        double weight = 1 / (1 + dx * dx + dy * dy);
        east += weight * eastKn[i];
        north += weight * northKn[i];
        total += weight;
      }
      return new Velocity(
          east / total + error.eastKn + (field == null ? 0 : field.eastKn(x, y, altitudeFt)),
          north / total + error.northKn + (field == null ? 0 : field.northKn(x, y, altitudeFt)),
          updraughtFpm + Bump.sum(draughts, x, y));
    };
  }
}
