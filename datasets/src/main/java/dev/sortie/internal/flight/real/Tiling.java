package dev.sortie.internal.flight.real;

import dev.sortie.internal.flight.model.Patchwork;
import dev.sortie.internal.flight.model.Size;
import java.nio.ShortBuffer;

/** The patches that tile an area, numbered by x and then y. */
record Tiling(Area area, int perCell) {
  /** About a metre, which covers the error of interpolating the projections. */
  private static final double MARGIN_NMI = 5e-4;

  /** Takes the patches of one strip, from the first to before the end. */
  interface StripSink {
    void accept(int first, int end);
  }

  int wide() {
    return area.size().wide() * perCell;
  }

  int deep() {
    return area.size().deep() * perCell;
  }

  int count() {
    return wide() * deep();
  }

  /** The x of a patch's middle, in cells. */
  double x(int at) {
    return (Math.floorDiv(at, deep()) + 0.5) / perCell - 0.5;
  }

  double y(int at) {
    return (at % deep() + 0.5) / perCell - 0.5;
  }

  /** Passes on the patches within so many samples of one. Returns whether there is any. */
  boolean forEachNear(Overlay.Spot spot, double reach, StripSink sink) {
    double margin = MARGIN_NMI / area.sideNmi();
    double east = reach * (Math.abs(spot.xPerColumn) + Math.abs(spot.xPerRow)) + margin;
    double north = reach * (Math.abs(spot.yPerColumn) + Math.abs(spot.yPerRow)) + margin;
    int firstJ = Math.max(0, index(spot.y - north));
    int lastJ = Math.min(deep() - 1, index(spot.y + north));
    int firstI = Math.max(0, index(spot.x - east));
    int lastI = Math.min(wide() - 1, index(spot.x + east));
    for (int i = firstI; i <= lastI && firstJ <= lastJ; i++) {
      sink.accept(i * deep() + firstJ, i * deep() + lastJ + 1);
    }
    return firstI <= lastI && firstJ <= lastJ;
  }

  private int index(double cells) {
    return (int) Math.floor((cells + 0.5) * perCell);
  }

  /** The next whole feet of a cut. The greatest short stands for what no route may pass over. */
  static Patchwork unpack(ShortBuffer feet, Size size, int perCell) {
    float[][] heights = new float[size.wide() * perCell][size.deep() * perCell];
    for (float[] strip : heights) {
      for (int j = 0; j < strip.length; j++) {
        short height = feet.get();
        strip[j] = height == Short.MAX_VALUE ? 100_000 : height;
      }
    }
    return new Patchwork(heights, perCell, size.scale());
  }
}
