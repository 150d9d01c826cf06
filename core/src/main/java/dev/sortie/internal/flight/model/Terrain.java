package dev.sortie.internal.flight.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The ground. Heights are above sea level. */
public sealed interface Terrain {
  /** The most that the ground may be at a place. */
  double heightFt(double xNmi, double yNmi);

  /** The least that it may be. */
  default double lowestFt(double xNmi, double yNmi) {
    return heightFt(xNmi, yNmi);
  }

  /** What it is likeliest to be, from which a height above ground is measured. */
  default double likelyFt(double xNmi, double yNmi) {
    return heightFt(xNmi, yNmi);
  }

  /** A height that no ground in a box exceeds. */
  double atMostFt(Envelope boxNmi);

  /** A sum of hills on a plain at sea level. */
  record Hills(List<Bump> hills) implements Terrain {
    @Override
    public double heightFt(double xNmi, double yNmi) {
      return Bump.sum(hills, xNmi, yNmi);
    }

    @Override
    public double atMostFt(Envelope boxNmi) {
      double sumFt = 0;
      for (Bump hill : hills) {
        double gapNmi = boxNmi.distance(new Envelope(new Coordinate(hill.xNmi(), hill.yNmi())));
        sumFt += hill.peak() * hill.shape(gapNmi * gapNmi);
      }
      return sumFt;
    }
  }

  /** Real ground, as the highest, the lowest and the likeliest height in each patch. */
  record Patches(Patchwork highestFt, Patchwork lowestFt, @Nullable Patchwork middleFt)
      implements Terrain {
    @Override
    public double heightFt(double xNmi, double yNmi) {
      return highestFt.at(xNmi, yNmi);
    }

    @Override
    public double lowestFt(double xNmi, double yNmi) {
      return lowestFt.at(xNmi, yNmi);
    }

    @Override
    public double likelyFt(double xNmi, double yNmi) {
      return middleFt == null
          ? heightFt(xNmi, yNmi)
          : Math.max(
              lowestFt(xNmi, yNmi), Math.min(heightFt(xNmi, yNmi), middleFt.blend(xNmi, yNmi)));
    }

    @Override
    public double atMostFt(Envelope boxNmi) {
      return highestFt.most(boxNmi);
    }
  }
}
