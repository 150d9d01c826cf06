package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Pricer;
import java.util.Arrays;

/**
 * One column's moves, kept with their rows of fixed costs. Moves that differ only in their climb
 * form a bundle: they end in the same row of nodes, which is then read and written once.
 */
public final class Fan {
  /** Lanes on each side of a source row: the most that a track of the full grid climbs. */
  public static final int MARGIN = 2;

  public final Move[] moves;
  public final int[] rows;

  /** By bundle, and one more: its first move. */
  public final int[] firstMoves;

  public final double reachNmi;
  public final int minutes;

  /** By move: where to read a source row so that its lanes line up with the levels reached. */
  final int[] sourceOffsets;

  /** Keeps the column that was last priced. */
  public Fan(ColumnPrices prices, int levels, int width) {
    moves = new Move[prices.count];
    rows = new int[prices.count * width];
    sourceOffsets = new int[prices.count];
    reachNmi = prices.reachNmi;
    minutes = prices.minutes;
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
          if (prices.moves[i].track.minutes == time) {
            moves[kept] = prices.moves[i];
            sourceOffsets[kept] = MARGIN - prices.moves[i].track.dz;
            System.arraycopy(prices.rows, i * width, rows, kept * width, width);
            forbidOtherLevels(kept++, prices.levels[i], levels, width);
          }
        }
        if (kept > starts[bundles]) {
          starts[++bundles] = kept;
        }
      }
    }
    firstMoves = Arrays.copyOf(starts, bundles + 1);
  }

  /** A terminal track leaves from one level alone. */
  private void forbidOtherLevels(int move, long fromLevels, int levels, int width) {
    long inWorld = (1L << levels) - 1;
    int dz = moves[move].track.dz;
    long others = dz >= 0 ? ~fromLevels << dz : (~fromLevels & inWorld) >>> -dz;
    for (long lanes = others & inWorld; lanes != 0; lanes &= lanes - 1) {
      rows[move * width + Long.numberOfTrailingZeros(lanes)] = Pricer.FORBIDDEN;
    }
  }
}
