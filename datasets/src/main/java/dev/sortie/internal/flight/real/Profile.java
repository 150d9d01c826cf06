package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Size;
import java.util.Objects;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The wind over one place, linear between its levels and held past its ends. */
final class Profile {
  /** The wind is held this far above the top level, and from this altitude down, unasked. */
  private static final double HELD_ABOVE_FT = 1000;

  private static final double HELD_BELOW_FT = 6000;

  private final TreeMap<Double, Coordinate> knotsByFt = new TreeMap<>();

  /** Adds a level, and returns false if there is one at that altitude. */
  boolean add(double altitudeFt, double eastKn, double northKn) {
    return knotsByFt.put(altitudeFt, new Coordinate(eastKn, northKn)) == null;
  }

  boolean isEmpty() {
    return knotsByFt.isEmpty();
  }

  /** Refuses levels that leave much of a world without wind. */
  void requireSpan(Size size, String file) {
    long topFt = Math.round(size.scale().altitudeFt(size.levels() - 1));
    String end =
        knotsByFt.lastKey() + HELD_ABOVE_FT < topFt
            ? "ends at " + Math.round(knotsByFt.lastKey()) + " ft, below the top node at " + topFt
            : "begins only at " + Math.round(knotsByFt.firstKey());
    if (knotsByFt.lastKey() + HELD_ABOVE_FT < topFt || knotsByFt.firstKey() > HELD_BELOW_FT) {
      throw new InputException(file, end + " ft; add levels, or set beyond_levels to hold");
    }
  }

  /** The wind to the east, as x, and to the north. */
  Coordinate knotsAt(double altitudeFt) {
    var below =
        Objects.requireNonNullElse(knotsByFt.floorEntry(altitudeFt), knotsByFt.firstEntry());
    var above = Objects.requireNonNullElse(knotsByFt.higherEntry(altitudeFt), below);
    double spanFt = above.getKey() - below.getKey();
    return new LineSegment(below.getValue(), above.getValue())
        .pointAlong(spanFt == 0 ? 0 : (altitudeFt - below.getKey()) / spanFt);
  }
}
