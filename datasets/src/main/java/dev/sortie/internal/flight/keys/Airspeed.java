package dev.sortie.internal.flight.keys;

import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Notes;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * The one equivalent airspeed that flies a leg in its planned time. An autopilot holds that speed
 * and the leg's line, while the wind and the air's density change along it.
 */
final class Airspeed {
  private static final int PIECES = 32;
  private static final double FASTEST_KN = 4096;
  private static final double FT_PER_NMI = Placement.METRES_PER_NMI / 0.3048;

  /** A piece of the leg: its wind along and across the line, and true over equivalent airspeed. */
  private record Piece(double alongKn, double acrossKn, double thinness) {}

  private Airspeed() {}

  /** Takes two points of a route, as the table {@code routes} has them. */
  static double equivalentKn(Wind wind, Map<String, Object> from, Map<String, Object> to) {
    ToDoubleFunction<String> step = key -> number(to, key) - number(from, key);
    double eastNmi = step.applyAsDouble("x_nmi");
    double northNmi = step.applyAsDouble("y_nmi");
    double upNmi = step.applyAsDouble("altitude_ft") / FT_PER_NMI;
    double lengthNmi = Math.sqrt(eastNmi * eastNmi + northNmi * northNmi + upNmi * upNmi);
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < PIECES; i++) {
      double share = (i + 0.5) / PIECES;
      double altitudeFt = number(from, "altitude_ft") + share * upNmi * FT_PER_NMI;
      Wind.Velocity air =
          wind.layer(altitudeFt)
              .at(
                  number(from, "x_nmi") + share * eastNmi,
                  number(from, "y_nmi") + share * northNmi);
      double upKn = air.upFpm() * 60 / FT_PER_NMI;
      double alongKn =
          (air.eastKn() * eastNmi + air.northKn() * northNmi + upKn * upNmi) / lengthNmi;
      double squaredKn = air.eastKn() * air.eastKn() + air.northKn() * air.northKn() + upKn * upKn;
      double acrossKn = Math.sqrt(Math.max(0, squaredKn - alongKn * alongKn));
      pieces.add(new Piece(alongKn, acrossKn, 1 / Math.sqrt(Vehicle.densityRatio(altitudeFt))));
    }
    double wantedKn = 60 * lengthNmi / step.applyAsDouble("minute");
    double lowKn = 0;
    double highKn = FASTEST_KN;
    while (highKn - lowKn > 1e-6) {
      double middleKn = (lowKn + highKn) / 2;
      if (meanSpeedKn(pieces, middleKn) < wantedKn) {
        lowKn = middleKn;
      } else {
        highKn = middleKn;
      }
    }
    if (meanSpeedKn(pieces, highKn) > 1.01 * wantedKn) {
      Notes.once(
          "the leg from minute %s is slower than the wind behind it, so no airspeed keeps its time."
              .formatted(Text.show(number(from, "minute"))));
    }
    return highKn;
  }

  /** The speed over the ground; 0 if the line cannot be held. */
  private static double meanSpeedKn(List<Piece> pieces, double equivalentKn) {
    double hoursPerNmi = 0;
    for (Piece piece : pieces) {
      double trueKn = equivalentKn * piece.thinness;
      double groundKn =
          piece.alongKn + Math.sqrt(trueKn * trueKn - piece.acrossKn * piece.acrossKn);
      if (!(groundKn > 0)) {
        return 0;
      }
      hoursPerNmi += 1 / groundKn / pieces.size();
    }
    return 1 / hoursPerNmi;
  }

  private static double number(Map<String, Object> point, String key) {
    return ((Number) Objects.requireNonNull(point.get(key))).doubleValue();
  }
}
