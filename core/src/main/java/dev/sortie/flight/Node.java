package dev.sortie.flight;

/**
 * A node of a world at any scale, counted in cells and ticks from 0. {@link FlightCells#fix} says
 * where and when it is.
 */
public record Node(int x, int y, int level, int tick) {
  /** The same place at another time. */
  public Node at(int otherTick) {
    return new Node(x, y, level, otherTick);
  }
}
