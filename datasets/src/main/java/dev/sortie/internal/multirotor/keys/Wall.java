package dev.sortie.internal.multirotor.keys;

import dev.sortie.api.Settings;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.ArrayList;
import java.util.List;

/** The {@code world.wall} keys: a wall across the middle of x, with one opening at its centre. */
final class Wall {
  /** The wall goes on beyond the border, which only the vehicle's centre has to stay inside. */
  private static final double OVERHANG_M = 0.5;

  private static final double SPACING_M = 0.05;
  private static final double FRAME_SPACING_M = 0.01;
  private static final int MAX_POINTS = 2_000_000;

  private Wall() {}

  static List<Box> read(Settings keys, Vec3 originM, Vec3 sizeM) {
    Vec3 centreM = originM.plus(sizeM.times(0.5));
    Vec3 halfM = Vec3.of(axis -> sizeM.get(axis) > 0 ? sizeM.get(axis) / 2 + OVERHANG_M : 0);
    if (keys.has("gap_m") == keys.has("window_m")) {
      throw keys.error("", "takes either gap_m or window_m");
    }
    return keys.has("gap_m") ? gap(keys, centreM, halfM) : window(keys, centreM, halfM);
  }

  /** Two boxes with a slot between them, from the floor to the ceiling. */
  private static List<Box> gap(Settings keys, Vec3 centreM, Vec3 halfM) {
    double y = keys.number("gap_m", 0, 2 * (halfM.y() - OVERHANG_M)) / 2;
    double x = keys.number("thickness_m", 0.05, 0, 1000) / 2;
    return List.of(
        new Box(
            centreM.minus(new Vec3(x, halfM.y(), halfM.z())),
            centreM.plus(new Vec3(x, -y, halfM.z()))),
        new Box(
            centreM.minus(new Vec3(x, -y, halfM.z())),
            centreM.plus(new Vec3(x, halfM.y(), halfM.z()))));
  }

  /** A sheet of points with a rectangular hole, whose long side is tilted from the horizontal. */
  private static List<Box> window(Settings keys, Vec3 centreM, Vec3 halfM) {
    List<Double> sides = keys.numbers("window_m", List.of(), 0.01, 100);
    if (sides.size() != 2 || halfM.z() == 0) {
      throw keys.error("window_m", "must be [height, width], in a 3-D world");
    } else if (4 * halfM.y() * halfM.z() / (SPACING_M * SPACING_M) > MAX_POINTS) {
      throw keys.error("window_m", "needs a wall of over the limit of " + MAX_POINTS + " points");
    }
    double tilt = StrictMath.toRadians(keys.number("tilt_deg", 0, -90, 90));
    Vec3 across = new Vec3(0, StrictMath.cos(tilt), StrictMath.sin(tilt));
    Vec3 up = new Vec3(0, -across.z(), across.y());
    double height = sides.get(0) / 2;
    double width = sides.get(1) / 2;
    List<Vec3> offsets = new ArrayList<>();
    for (double y : steps(halfM.y(), SPACING_M)) {
      for (double z : steps(halfM.z(), SPACING_M)) {
        Vec3 offset = new Vec3(0, y, z);
        if (Math.abs(offset.dot(across)) > width || Math.abs(offset.dot(up)) > height) {
          offsets.add(offset);
        }
      }
    }
    for (int side : List.of(-1, 1)) {
      steps(width, FRAME_SPACING_M)
          .forEach(t -> offsets.add(across.times(t).plus(up.times(side * height))));
      steps(height, FRAME_SPACING_M)
          .forEach(t -> offsets.add(up.times(t).plus(across.times(side * width))));
    }
    return offsets.stream().map(centreM::plus).map(point -> new Box(point, point)).toList();
  }

  /** From {@code -half} to {@code half}, at most a spacing apart. */
  private static List<Double> steps(double half, double spacing) {
    int count = (int) Math.ceil(2 * half / spacing);
    List<Double> steps = new ArrayList<>();
    for (int i = 0; i <= count; i++) {
      steps.add(2 * half * i / count - half);
    }
    return steps;
  }
}
