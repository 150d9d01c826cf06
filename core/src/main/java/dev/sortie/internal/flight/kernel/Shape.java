package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Step;
import java.util.List;

/** A step's cell sequence as offsets into one grid, with its moves. */
final class Shape {
  final int dz;
  final int[] columnOffsets;

  /** Into the wind arrays, from the level reached in the column left. */
  final int[] airOffsets;

  final float share;
  final double lengthNmi;
  final Move[] moves;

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
    lengthNmi = Math.sqrt(step.dx() * step.dx() + step.dy() * step.dy());
    moves = step.tracks().stream().map(t -> new Move(t, grid, pricer)).toArray(Move[]::new);
  }

  /** The mean population under the step from a column. */
  float population(Grid grid, int column) {
    float sum = 0;
    for (int offset : columnOffsets) {
      sum += grid.population[column + offset];
    }
    return sum * share;
  }
}
