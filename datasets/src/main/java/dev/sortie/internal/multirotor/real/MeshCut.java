package dev.sortie.internal.multirotor.real;

import dev.sortie.api.InputException;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Cuts faces along the planes between a world's cells, and gives each cell the least box around its
 * pieces. So no face has a gap, and a wall along the axes keeps its place exactly.
 */
final class MeshCut {
  private static final int MAX_BOXES = 1_000_000;
  private static final long MAX_PIECES = 20_000_000;

  /** Faces this far outside the world may still come within a vehicle's clearance. */
  private static final double MARGIN_M = 5;

  private final String file;
  private final Box worldM;
  private final double cellM;
  private final Map<Vec3, Box> byCell = new LinkedHashMap<>();
  private final double[] cell = new double[3];
  private long pieces;

  private MeshCut(String file, Box worldM, double cellM) {
    this.file = file;
    this.worldM = worldM;
    this.cellM = cellM;
  }

  static List<Box> boxes(String file, List<List<Vec3>> faces, Box worldM, double cellM) {
    MeshCut cut = new MeshCut(file, worldM, cellM);
    for (List<Vec3> face : faces) {
      List<Vec3> near = face;
      for (int axis = 0; axis < 3; axis++) {
        near =
            between(
                near, axis, worldM.minM().get(axis) - MARGIN_M, worldM.maxM().get(axis) + MARGIN_M);
      }
      cut.slice(near, 0);
    }
    return List.copyOf(cut.byCell.values());
  }

  private void slice(List<Vec3> polygon, int axis) {
    if (polygon.isEmpty()) {
      return;
    }
    Box around = polygon.stream().map(at -> new Box(at, at)).reduce(MeshCut::union).orElseThrow();
    if (axis == 3) {
      byCell.merge(Vec3.of(i -> cell[i]), around, MeshCut::union);
      if (byCell.size() > MAX_BOXES || ++pieces > MAX_PIECES) {
        throw new InputException(
            file, "has faces in over " + MAX_BOXES + " cells; raise resolution_m, or check unit");
      }
      return;
    }
    double originM = worldM.minM().get(axis);
    long first = (long) Math.floor((around.minM().get(axis) - originM) / cellM);
    long last = Math.max(first, (long) Math.ceil((around.maxM().get(axis) - originM) / cellM) - 1);
    for (long i = first; i <= last; i++) {
      cell[axis] = (double) i;
      // The outer pieces are left open, so that rounding loses no sliver.
      double lowM = i == first ? Double.NEGATIVE_INFINITY : originM + i * cellM;
      double highM = i == last ? Double.POSITIVE_INFINITY : originM + (i + 1) * cellM;
      slice(between(polygon, axis, lowM, highM), axis + 1);
    }
  }

  private static List<Vec3> between(List<Vec3> polygon, int axis, double lowM, double highM) {
    return beside(beside(polygon, axis, lowM, 1), axis, highM, -1);
  }

  /** The part of a convex polygon on one side of a plane, by Sutherland and Hodgman's method. */
  private static List<Vec3> beside(List<Vec3> polygon, int axis, double planeM, int side) {
    List<Vec3> kept = new ArrayList<>();
    for (int i = 0; i < polygon.size(); i++) {
      Vec3 from = polygon.get(i);
      Vec3 to = polygon.get((i + 1) % polygon.size());
      double fromM = side * (from.get(axis) - planeM);
      double toM = side * (to.get(axis) - planeM);
      if (fromM >= 0) {
        kept.add(from);
      }
      if (fromM * toM < 0) {
        Vec3 crossing = from.plus(to.minus(from).times(fromM / (fromM - toM)));
        kept.add(Vec3.of(k -> k == axis ? planeM : crossing.get(k)));
      }
    }
    return kept;
  }

  private static Box union(Box one, Box other) {
    return new Box(
        Vec3.of(axis -> Math.min(one.minM().get(axis), other.minM().get(axis))),
        Vec3.of(axis -> Math.max(one.maxM().get(axis), other.maxM().get(axis))));
  }
}
