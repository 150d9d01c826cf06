package dev.sortie.internal.flight.real;

/** The ground at the middle of each patch, linear between the samples around it. */
final class Middles {
  private final Tiling tiling;
  private final float[] sumsFt;
  private final float[] weights;

  Middles(Tiling tiling) {
    this.tiling = tiling;
    sumsFt = new float[tiling.count()];
    weights = new float[tiling.count()];
  }

  /** Adds a sample to some patches. */
  void add(Overlay.Spot spot, double feet, int first, int end) {
    double area = spot.xPerColumn * spot.yPerRow - spot.xPerRow * spot.yPerColumn;
    for (int at = first; at < end; at++) {
      double east = tiling.x(at) - spot.x;
      double north = tiling.y(at) - spot.y;
      double columns = (east * spot.yPerRow - north * spot.xPerRow) / area;
      double rows = (north * spot.xPerColumn - east * spot.yPerColumn) / area;
      double weight = Math.max(0, 1 - Math.abs(columns)) * Math.max(0, 1 - Math.abs(rows));
      sumsFt[at] += (float) (weight * feet);
      weights[at] += (float) weight;
    }
  }

  /** In whole feet, within each patch's range. A patch with no sample gets its highest. */
  short[] feet(short[] lowestFt, short[] highestFt) {
    short[] feet = highestFt.clone();
    for (int at = 0; at < feet.length; at++) {
      if (weights[at] > 0) {
        feet[at] =
            (short)
                Math.max(
                    lowestFt[at], Math.min(highestFt[at], Math.round(sumsFt[at] / weights[at])));
      }
    }
    return feet;
  }
}
