package dev.sortie.internal.flight.search;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A lower bound on the cost from the start to any cell, which no ordinary step raises by more than
 * it costs. It is a price for each level climbed, plus the highest of some planes over x and y that
 * lie under every step's floor.
 */
final class FromStart {
  private static final int UNKNOWN = Integer.MIN_VALUE;

  /** What a level adds. */
  final int perLevel;

  private final Grid grid;
  private final Node start;
  private final List<Plane> planes = new ArrayList<>();
  private final int[] byColumn;

  /** What the terminal tracks from the start may save. */
  private int head;

  /** A cost for each cell to the east and to the north. */
  private record Plane(double east, double north) {
    double at(int dx, int dy) {
      return east * dx + north * dy;
    }
  }

  /** A displacement over the ground, and its least cost beyond that of its climb. */
  private record Stride(int dx, int dy, double floor) {}

  FromStart(GridProblem problem, Pricer pricer, Lattice lattice, Floors floors) {
    grid = problem.grid();
    start = problem.mission().start();
    List<Step> steps = lattice.ordinarySteps();
    int climbing = (int) (pricer.fuelRate * pricer.fuelPerFpm * grid.scale.levelFpm());
    // A flow that is cut off at 1 may charge a climb less than its price.
    perLevel =
        steps.stream().allMatch(step -> floors.least(step) > climbing * step.dz()) ? climbing : 0;
    Map<List<Integer>, Stride> strides = new LinkedHashMap<>();
    for (Step step : steps) {
      int floor = floors.least(step);
      if (floor < Pricer.FORBIDDEN) {
        strides.merge(
            List.of(step.dx(), step.dy()),
            new Stride(step.dx(), step.dy(), floor - perLevel * step.dz()),
            (one, other) -> one.floor <= other.floor ? one : other);
      }
    }
    addPlanes(List.copyOf(strides.values()));
    int slot = grid.slot(start);
    lattice.forEachStep(
        start.x(),
        start.y(),
        1L << slot,
        (step, slots) -> {
          int floor = floors.into(step, slot + step.dz());
          head = Math.max(head, over(step.dx(), step.dy()) + perLevel * step.dz() - floor);
        });
    byColumn = new int[grid.size.columns()];
    Arrays.fill(byColumn, UNKNOWN);
  }

  /** Each goes through two strides' floors, and under all the others'. */
  private void addPlanes(List<Stride> strides) {
    for (Stride one : strides) {
      for (Stride other : strides) {
        int area = one.dx * other.dy - one.dy * other.dx;
        if (area > 0) {
          Plane plane =
              new Plane(
                  (one.floor * other.dy - other.floor * one.dy) / area,
                  (other.floor * one.dx - one.floor * other.dx) / area);
          int under = 0;
          while (under < strides.size()
              && plane.at(strides.get(under).dx, strides.get(under).dy)
                  <= strides.get(under).floor + 1e-3) {
            under++;
          }
          if (under == strides.size()) {
            planes.add(plane);
          }
        }
      }
    }
  }

  private int over(int dx, int dy) {
    double most = 0;
    for (int i = 0; i < planes.size(); i++) {
      double at = planes.get(i).at(dx, dy);
      most = at > most ? at : most;
    }
    return (int) Math.min(Pricer.FORBIDDEN, most);
  }

  /** The bound at a column's slot 0. It may be negative. */
  int to(int column) {
    return over(column) + perLevel * (grid.base(column) - start.level()) - head;
  }

  /** The part of it that is for the way over the ground. */
  int over(int column) {
    if (byColumn[column] == UNKNOWN) {
      int deep = grid.size.deep();
      byColumn[column] = over(column / deep - start.x(), column % deep - start.y());
    }
    return byColumn[column];
  }
}
