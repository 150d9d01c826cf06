package dev.sortie.internal.flight.model;

import dev.sortie.flight.Node;

/** How many nodes a world has along each axis, and how far apart they are. */
public record Size(int wide, int deep, int levels, int ticks, Scale scale) {
  /** The number of columns: cells seen from above. */
  public int columns() {
    return wide * deep;
  }

  /** A column's index. Differences of indices work as offsets. */
  public int column(int x, int y) {
    return x * deep + y;
  }

  /** Whether a column is in the world. */
  public boolean holds(int x, int y) {
    return x >= 0 && x < wide && y >= 0 && y < deep;
  }

  /** Whether a cell is in the world. */
  public boolean holds(int x, int y, int level) {
    return holds(x, y) && level >= 0 && level < levels;
  }

  /** Whether a node is one of the world's. */
  public boolean holds(Node node) {
    return holds(node.x(), node.y(), node.level()) && node.tick() >= 0 && node.tick() < ticks;
  }

  /** The top of the highest cells. */
  public double ceilingFt() {
    return levels * scale.heightFt();
  }

  /** A results folder finds the layers that it keeps by this text, so it must not change. */
  @Override
  public String toString() {
    return "Size[xNmi=%s, yNmi=%s, levels=%s, minutes=%s%s]"
        .formatted(wide, deep, levels, ticks, scale.isDefault() ? "" : ", " + scale);
  }
}
