package dev.sortie.internal.flight.keys;

import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Wind;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;

/** The airspeed that a mission file commands on a track: its ground velocity less its mean wind. */
final class Airspeed {
  private Airspeed() {}

  /** Takes two points of a route, as the table {@code routes} has them. */
  static double between(Wind wind, Map<String, Object> from, Map<String, Object> to) {
    ToIntFunction<String> step = key -> whole(to, key) - whole(from, key);
    Track track =
        Track.of(
            step.applyAsInt("x_nmi"),
            step.applyAsInt("y_nmi"),
            step.applyAsInt("altitude_ft") / Size.LEVEL_FT,
            step.applyAsInt("minute"));
    double eastKn = track.eastKn;
    double northKn = track.northKn;
    for (Track.Cell cell : track.cells) {
      Wind.Velocity air =
          wind.layer(whole(from, "altitude_ft") + cell.dz() * Size.LEVEL_FT)
              .at(whole(from, "x_nmi") + cell.dx(), whole(from, "y_nmi") + cell.dy());
      eastKn -= air.eastKn() / track.cells.size();
      northKn -= air.northKn() / track.cells.size();
    }
    return StrictMath.hypot(eastKn, northKn);
  }

  private static int whole(Map<String, Object> point, String key) {
    return ((Number) Objects.requireNonNull(point.get(key))).intValue();
  }
}
