package dev.sortie.internal.flight.model;

import dev.sortie.flight.Waypoint;

/** How many nodes a world has along each axis. */
public record Size(int xNmi, int yNmi, int levels, int minutes) {
  /** The height of a cell. */
  public static final int LEVEL_FT = 1000;

  /** The altitude of a level's nodes. */
  public static int altitudeFt(int level) {
    return level * LEVEL_FT + LEVEL_FT / 2;
  }

  /** The level whose cells hold an altitude. */
  public static int level(double altitudeFt) {
    return (int) Math.floor(altitudeFt / LEVEL_FT);
  }

  /** The number of columns: cells seen from above. */
  public int columns() {
    return xNmi * yNmi;
  }

  /** A column's index. Differences of indices work as offsets. */
  public int column(int x, int y) {
    return x * yNmi + y;
  }

  /** A cell's index. A column's cells are adjacent. */
  public int cell(int x, int y, int level) {
    return column(x, y) * levels + level;
  }

  /** Whether a cell is in the world. */
  public boolean holds(int x, int y, int level) {
    return x >= 0 && x < xNmi && y >= 0 && y < yNmi && level >= 0 && level < levels;
  }

  /** Whether a waypoint is one of the world's nodes. */
  public boolean holds(Waypoint node) {
    int level = level(node.altitudeFt());
    return holds(node.xNmi(), node.yNmi(), level)
        && node.altitudeFt() == altitudeFt(level)
        && node.minute() >= 0
        && node.minute() < minutes;
  }
}
