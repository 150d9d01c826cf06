package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.grid.TrackCorridor;
import dev.sortie.internal.flight.lattice.Step;
import java.util.Arrays;
import java.util.List;

/** A step's cell sequence as offsets into one grid, with its moves. */
final class Shape {
  final int dz;
  final int[] columnOffsets;

  /** Into the wind arrays, from the slot reached in the column left. See {@link #fit}. */
  final int[] airOffsets;

  final float share;

  /** Of the column last fitted: the level of the slot 0 that is reached, and the slots risen. */
  int reachedBase;

  int rise;

  /** No cell of the corridor is farther from the column left. */
  final double lengthCells;

  final Move[] moves;

  /** The widened cell sequence; empty if the mission asks for no tolerance. */
  private final Track.Cell[] widened;

  private final int[] cellLevels;
  private final int endOffset;

  Shape(Step step, Grid grid, Pricer pricer) {
    List<Track.Cell> cells = step.tracks().get(0).cells;
    dz = step.dz();
    columnOffsets = new int[cells.size()];
    airOffsets = new int[cells.size()];
    cellLevels = new int[cells.size()];
    endOffset = grid.size.column(step.dx(), step.dy());
    rise = dz;
    for (int i = 0; i < cells.size(); i++) {
      columnOffsets[i] = grid.size.column(cells.get(i).dx(), cells.get(i).dy());
      airOffsets[i] = grid.airIndex(columnOffsets[i], cells.get(i).dz() - dz) - grid.airIndex(0, 0);
      cellLevels[i] = cells.get(i).dz();
    }
    share = 1f / cells.size();
    widened =
        pricer.corridor().isWidened()
            ? TrackCorridor.of(step.tracks().get(0), pricer.corridor())
                .cells
                .toArray(Track.Cell[]::new)
            : new Track.Cell[0];
    int squared = step.dx() * step.dx() + step.dy() * step.dy();
    for (Track.Cell cell : widened) {
      squared = Math.max(squared, cell.dx() * cell.dx() + cell.dy() * cell.dy());
    }
    lengthCells = Math.sqrt(squared);
    moves = new Move[step.tracks().size()];
    Arrays.setAll(
        moves, m -> new Move(step.id() * Step.MOST_TRACKS + m, step.tracks().get(m), grid, pricer));
  }

  /** The mean population under the step from a column. */
  float population(Grid grid, int column) {
    float sum = 0;
    for (int offset : columnOffsets) {
      sum += grid.population[column + offset];
    }
    return sum * share;
  }

  /**
   * Makes the offsets those from one column. Of some of its slots, returns those from which the
   * step may be open. A price from any other slot means nothing.
   */
  long fit(Grid grid, int x, int y, long slots) {
    long clear = slots;
    int column = grid.size.column(x, y);
    if (!grid.isFlat) {
      reachedBase = grid.base(column + endOffset);
      rise = grid.rise(column, column + endOffset, dz);
      for (int i = 0; i < columnOffsets.length && clear != 0; i++) {
        int there = column + columnOffsets[i];
        int risen = grid.rise(column, there, cellLevels[i]);
        clear &= Grid.before(~grid.blockedSlots[there] & grid.allSlots(), risen);
        airOffsets[i] = grid.airIndex(columnOffsets[i], risen - rise) - grid.airIndex(0, 0);
      }
    }
    for (Track.Cell cell : widened) {
      if (!grid.size.holds(x + cell.dx(), y + cell.dy())) {
        return 0;
      }
      int there = grid.size.column(x + cell.dx(), y + cell.dy());
      long open = ~grid.blockedSlots[there] & grid.allSlots();
      clear &= Grid.before(open, grid.rise(column, there, cell.dz()));
    }
    return clear;
  }
}
