package dev.sortie.internal.multirotor.math;

/**
 * Tests a whole curve against a map, not samples of it: a piece is free if its bounding box is, and
 * is halved otherwise. So no speed carries a primitive through a thin wall.
 */
public final class SweptPath {
  /** A piece this short whose box is not free counts as a collision. */
  private static final double SHORTEST_M = 1e-6;

  private final Space space;

  /** What a curve is tested against. */
  @FunctionalInterface
  public interface Space {
    /** Whether all of a box is free. */
    boolean isFree(double x0, double y0, double z0, double x1, double y1, double z1);
  }

  /** Tests against a map. */
  public SweptPath(Space space) {
    this.space = space;
  }

  /** Whether a path is free. Each axis has a start, and a curve that is the offset from it. */
  public boolean isFree(double x, Curve dx, double y, Curve dy, double z, Curve dz) {
    return space.isFree(
            x + dx.low(), y + dy.low(), z + dz.low(), x + dx.high(), y + dy.high(), z + dz.high())
        || areHalvesFree(x, dx, y, dy, z, dz);
  }

  /** The same test, for a caller that knows that the whole path's box is not free. */
  public boolean areHalvesFree(double x, Curve dx, double y, Curve dy, double z, Curve dz) {
    return areHalvesFree(new Path(x, dx, y, dy, z, dz), 0, dx.seconds());
  }

  private record Path(double x, Curve dx, double y, Curve dy, double z, Curve dz) {}

  private boolean areHalvesFree(Path path, double from, double to) {
    double middle = (from + to) / 2;
    return isPointFree(path, middle)
        && isPieceFree(path, from, middle)
        && isPieceFree(path, middle, to);
  }

  private boolean isPieceFree(Path path, double from, double to) {
    double x0 = path.x + path.dx.low(from, to);
    double y0 = path.y + path.dy.low(from, to);
    double z0 = path.z + path.dz.low(from, to);
    double x1 = path.x + path.dx.high(from, to);
    double y1 = path.y + path.dy.high(from, to);
    double z1 = path.z + path.dz.high(from, to);
    return space.isFree(x0, y0, z0, x1, y1, z1)
        || (x1 - x0 + y1 - y0 + z1 - z0 > SHORTEST_M && areHalvesFree(path, from, to));
  }

  private boolean isPointFree(Path path, double second) {
    double x = path.x + path.dx.at(second);
    double y = path.y + path.dy.at(second);
    double z = path.z + path.dz.at(second);
    return space.isFree(x, y, z, x, y, z);
  }
}
