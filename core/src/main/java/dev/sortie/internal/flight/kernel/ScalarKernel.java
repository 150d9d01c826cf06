package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;

/** The kernel for any JVM, and the reference for the vector one. */
final class ScalarKernel extends Kernel {
  ScalarKernel(Grid grid, Pricer pricer) {
    super(grid, pricer, 1);
  }

  @Override
  boolean price(Shape shape, int column, int[] rows, int at) {
    float population = shape.population(grid, column);
    for (int to = 0; to < width; to++) {
      int cell = grid.airIndex(column, to);
      int level = shape.reachedBase + to;
      float east = 0;
      float north = 0;
      float up = 0;
      for (int offset : shape.airOffsets) {
        east += grid.windEastKn[cell + offset];
        north += grid.windNorthKn[cell + offset];
        up += grid.updraughtFpm[cell + offset];
      }
      for (int m = 0; m < shape.moves.length; m++) {
        Track track = shape.moves[m].track;
        float fuel =
            pricer.fuel(track, level, east * shape.share, north * shape.share, up * shape.share);
        rows[at + m * width + to] = pricer.fixedCost(track, level, fuel, population);
      }
    }
    return true;
  }

  @Override
  int flyable(int[] rows, int at, int count) {
    int bits = 0;
    for (int m = 0; m < count; m++) {
      for (int lane = 0; lane < width; lane++) {
        bits |= rows[at + m * width + lane] < Pricer.FORBIDDEN ? 1 << m : 0;
      }
    }
    return bits;
  }

  @Override
  void keepLeast(int[] rows, int count) {
    for (int at = width; at < count * width; at += width) {
      for (int lane = 0; lane < width; lane++) {
        rows[lane] = Math.min(rows[lane], rows[at + lane]);
      }
    }
  }

  @Override
  public void widenToRange(float[] field, float[] least, float[] most) {
    for (int column = 0; column < grid.size.columns(); column++) {
      int first = grid.airIndex(column, 0);
      for (int slot = 0; slot < width; slot++) {
        if (!Float.isNaN(grid.updraughtFpm[first + slot])) {
          least[slot] = Math.min(least[slot], field[first + slot]);
          most[slot] = Math.max(most[slot], field[first + slot]);
        }
      }
    }
  }

  @Override
  public long below(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt) {
    long bits = 0;
    for (int lane = 0; lane < width; lane++) {
      bits |= (long) ((a[aAt + lane] + b[bAt + lane] - c[cAt + lane]) >>> 31) << lane;
    }
    return bits;
  }

  @Override
  public long within(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt, int cap) {
    long bits = 0;
    for (int lane = 0; lane < width; lane++) {
      bits |= (long) ((a[aAt + lane] + b[bAt + lane] + c[cAt + lane] - cap - 1) >>> 31) << lane;
    }
    return bits;
  }

  @Override
  public int leastSum(int[] a, int aAt, int[] b, int bAt) {
    int least = Integer.MAX_VALUE;
    for (int lane = 0; lane < width; lane++) {
      least = Math.min(least, a[aAt + lane] + b[bAt + lane]);
    }
    return least;
  }

  @Override
  public int leastSum(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt) {
    int least = Integer.MAX_VALUE;
    for (int lane = 0; lane < width; lane++) {
      least = Math.min(least, a[aAt + lane] + b[bAt + lane] + c[cAt + lane]);
    }
    return least;
  }

  @Override
  public boolean improves(int[] source, Fan fan, int first, int end, int[] to, int toAt) {
    int signs = 0;
    for (int i = first; i < end; i++) {
      for (int lane = 0; lane < width; lane++) {
        signs |= source[fan.sourceOffsets[i] + lane] + fan.rows[i * width + lane] - to[toAt + lane];
      }
    }
    return signs < 0;
  }

  @Override
  public void relax(int[] source, Fan fan, int first, int end, int extra, int[] to, int toAt) {
    for (int i = first; i < end; i++) {
      for (int lane = 0; lane < width; lane++) {
        int total = source[fan.sourceOffsets[i] + lane] + fan.rows[i * width + lane] + extra;
        to[toAt + lane] = Math.min(to[toAt + lane], total);
      }
    }
  }
}
