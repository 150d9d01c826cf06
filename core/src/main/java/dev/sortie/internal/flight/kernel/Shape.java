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

  /** Into the wind arrays, from the level reached in the column left. */
  final int[] airOffsets;

  final float share;

  /** No cell of the corridor is farther from the column left. */
  final double lengthNmi;

  final Move[] moves;

  /** The widened cell sequence; empty if the mission asks for no tolerance. */
  private final Track.Cell[] widened;

  Shape(Step step, Grid grid, Pricer pricer) {
    List<Track.Cell> cells = step.tracks().get(0).cells;
    dz = step.dz();
    columnOffsets = new int[cells.size()];
    airOffsets = new int[cells.size()];
    for (int i = 0; i < cells.size(); i++) {
      columnOffsets[i] = grid.size.column(cells.get(i).dx(), cells.get(i).dy());
      airOffsets[i] = grid.airIndex(columnOffsets[i], cells.get(i).dz() - dz) - grid.airIndex(0, 0);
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
    lengthNmi = Math.sqrt(squared);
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

  /** Of some levels of a column, those from which the widened sequence is in the world and open. */
  long clearLevels(Grid grid, int x, int y, long levels) {
    long clear = levels;
    for (Track.Cell cell : widened) {
      if (!grid.size.holds(x + cell.dx(), y + cell.dy(), 0)) {
        return 0;
      }
      long open =
          ~grid.blockedLevels[grid.size.column(x + cell.dx(), y + cell.dy())]
              & ((1L << grid.size.levels()) - 1);
      clear &= cell.dz() >= 0 ? open >>> cell.dz() : open << -cell.dz();
    }
    return clear;
  }
}
