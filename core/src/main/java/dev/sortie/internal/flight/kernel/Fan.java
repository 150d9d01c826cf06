package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import java.util.Arrays;

/**
 * One column's moves, kept with their rows of fixed costs. Moves that differ only in their climb
 * form a bundle: they end in the same row of nodes, which is then read and written once.
 */
public final class Fan {
  /** Lanes on each side of a source row, which are more than any track rises. */
  public static final int MARGIN = Grid.MOST_LANES;

  public final Move[] moves;
  public final int[] rows;

  /** By bundle, and one more: its first move. */
  public final int[] firstMoves;

  public final double reachCells;
  public final int ticks;

  /** By move: where to read a source row so that its lanes line up with the slots reached. */
  public final int[] sourceOffsets;

  /** Keeps the column that was last priced. */
  public Fan(ColumnPrices prices, Grid grid, int width) {
    // In a flat grid no track has a price in the lanes past the last slot.
    long lanes = grid.isFlat ? grid.allSlots() : -1L >>> (Long.SIZE - width);
    moves = new Move[prices.count];
    rows = new int[prices.count * width];
    sourceOffsets = new int[prices.count];
    reachCells = prices.reachCells;
    ticks = prices.ticks;
    int[] starts = new int[prices.count + 1];
    int bundles = 0;
    int kept = 0;
    while (kept < prices.count) {
      int first = kept;
      int end = first;
      while (end < prices.count
          && prices.moves[end].columnOffset == prices.moves[first].columnOffset) {
        end++;
      }
      for (int time = 1; kept < end; time++) {
        for (int i = first; i < end; i++) {
          if (prices.moves[i].track.ticks == time) {
            moves[kept] = prices.moves[i];
            sourceOffsets[kept] = MARGIN - prices.rises[i];
            System.arraycopy(prices.rows, i * width, rows, kept * width, width);
            forbid(
                kept++,
                lanes & Grid.before(~prices.slots[i] & grid.allSlots(), -prices.rises[i]),
                width);
          }
        }
        if (kept > starts[bundles]) {
          starts[++bundles] = kept;
        }
      }
    }
    firstMoves = Arrays.copyOf(starts, bundles + 1);
  }

  /** Closes the lanes that are reached from slots which the move may not leave. */
  private void forbid(int move, long closed, int width) {
    for (long lanes = closed; lanes != 0; lanes &= lanes - 1) {
      rows[move * width + Long.numberOfTrailingZeros(lanes)] = Pricer.FORBIDDEN;
    }
  }
}
