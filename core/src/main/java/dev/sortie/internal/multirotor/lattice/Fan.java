package dev.sortie.internal.multirotor.lattice;

import java.util.List;

/** The moves from one axis state at one level, laid out flat for the search's inner loop. */
final class Fan {
  /** The words of {@link #flat} for each move. */
  static final int WORDS = 4;

  /** The move's end, shifted to its place in a packed state. */
  static final int END = 0;

  static final int EFFORT_BITS = 1;
  static final int CELLS = 2;
  static final int END_CELLS = 3;

  final Move[] moves;
  final long[] flat;

  /** The occupancy cells that any of the moves touches. */
  final long cells;

  Fan(List<Move> list, int shift, long cells) {
    this.cells = cells;
    moves = list.toArray(Move[]::new);
    flat = new long[moves.length * WORDS];
    for (int i = 0; i < moves.length; i++) {
      flat[i * WORDS + END] = (long) moves[i].to().id << shift;
      flat[i * WORDS + EFFORT_BITS] = Double.doubleToRawLongBits(moves[i].effort());
      flat[i * WORDS + CELLS] = moves[i].cells();
      flat[i * WORDS + END_CELLS] = moves[i].to().cells;
    }
  }

  double effort(int word) {
    return Double.longBitsToDouble(flat[word + EFFORT_BITS]);
  }
}
