package dev.sortie.internal.flight.search;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.lattice.Step;
import java.util.Arrays;

/** What each kind of step costs at least, anywhere, from the range of the wind at each level. */
final class Floors {
  private final Grid grid;
  private final Pricer pricer;
  private final int width;

  /** By slot: the least and the most of the wind to the east, to the north and upwards. */
  private final float[][] extremes;

  private final Pricer.Winds[][] bySpan;
  private int[][] byStep = new int[0][];
  private int[] leastByStep = new int[0];

  Floors(Grid grid, Pricer pricer, Kernel kernel) {
    this.grid = grid;
    this.pricer = pricer;
    width = kernel.width;
    extremes = new float[6][width];
    float[][] fields = {grid.windEastKn, grid.windNorthKn, grid.updraughtFpm};
    for (int axis = 0; axis < fields.length; axis++) {
      Arrays.fill(extremes[2 * axis], 1e6f);
      Arrays.fill(extremes[2 * axis + 1], -1e6f);
      kernel.widenToRange(fields[axis], extremes[2 * axis], extremes[2 * axis + 1]);
    }
    bySpan = new Pricer.Winds[grid.slots][grid.slots];
  }

  /** A row by the slot that the step reaches. */
  int[] of(Step step) {
    if (step.id() >= byStep.length) {
      byStep = Arrays.copyOf(byStep, 2 * step.id() + 1);
      leastByStep = Arrays.copyOf(leastByStep, byStep.length);
    }
    if (byStep[step.id()] == null) {
      byStep[step.id()] = row(step);
      int least = Pricer.FORBIDDEN;
      for (int floor : byStep[step.id()]) {
        least = Math.min(least, floor);
      }
      leastByStep[step.id()] = least;
    }
    return byStep[step.id()];
  }

  /** As {@link #into}, but from the step's row if it has one. */
  int at(Step step, int to) {
    return step.id() < byStep.length && byStep[step.id()] != null
        ? byStep[step.id()][to]
        : into(step, to);
  }

  /** The least of a step's row. */
  int least(Step step) {
    if (step.id() >= byStep.length || byStep[step.id()] == null) {
      of(step);
    }
    return leastByStep[step.id()];
  }

  private int[] row(Step step) {
    int[] row = new int[width];
    Arrays.fill(row, Pricer.FORBIDDEN);
    if (!grid.isFlat) {
      Arrays.fill(row, 0, grid.slots, into(step, 0));
      return row;
    }
    for (int to = Math.max(0, step.dz()); to < grid.slots + Math.min(0, step.dz()); to++) {
      row[to] = into(step, to);
    }
    return row;
  }

  /** One slot's floor. In a band a slot is at no one level, so all get the same. */
  int into(Step step, int to) {
    int from = to - step.dz();
    return grid.isFlat
        ? least(step, to, winds(Math.min(from, to), Math.max(from, to)))
        : least(step, -1, winds(0, grid.slots - 1));
  }

  private int least(Step step, int to, Pricer.Winds winds) {
    int least = Pricer.FORBIDDEN;
    for (Track track : step.tracks()) {
      least = Math.min(least, pricer.floor(track, to, winds));
    }
    return least;
  }

  private Pricer.Winds winds(int lowest, int highest) {
    if (bySpan[lowest][highest] == null) {
      float[] all = new float[extremes.length];
      for (int i = 0; i < all.length; i++) {
        all[i] = extremes[i][lowest];
        for (int slot = lowest + 1; slot <= highest; slot++) {
          all[i] =
              i % 2 == 0
                  ? Math.min(all[i], extremes[i][slot])
                  : Math.max(all[i], extremes[i][slot]);
        }
      }
      bySpan[lowest][highest] = new Pricer.Winds(all[0], all[1], all[2], all[3], all[4], all[5]);
    }
    return bySpan[lowest][highest];
  }
}
