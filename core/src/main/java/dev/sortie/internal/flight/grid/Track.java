package dev.sortie.internal.flight.grid;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** A straight flight between nodes, as offsets from the node that it leaves. */
public final class Track {
  private static final int LONGEST_SHARED = 8;
  private static final int SLOWEST_SHARED = 30;

  /** Geometry belongs to no world or planner: the paper, too, fixes it in advance. */
  private static final Map<Key, Track> SHARED = new ConcurrentHashMap<>();

  /**
   * One cell of a cell sequence.
   *
   * @param tick the time level at which its values are read: equation 5, rounded half up
   * @param firstTick the first of the ticks in which the aircraft is in the cell
   */
  public record Cell(int dx, int dy, int dz, int tick, int firstTick, int lastTick) {}

  private record Key(int dx, int dy, int dz, int ticks, Scale scale) {}

  public final Scale scale;
  public final int dx;
  public final int dy;
  public final int dz;
  public final int ticks;
  public final float eastKn;
  public final float northKn;
  public final float climbFpm;

  /** Every cell that the track touches, edges and corners included. */
  public final List<Cell> cells;

  private Track(int dx, int dy, int dz, int ticks, Scale scale) {
    this.scale = scale;
    this.dx = dx;
    this.dy = dy;
    this.dz = dz;
    this.ticks = ticks;
    eastKn = (float) scale.cellKn() * dx / ticks;
    northKn = (float) scale.cellKn() * dy / ticks;
    climbFpm = (float) scale.levelFpm() * dz / ticks;
    cells =
        dx == 0 && dy == 0 && dz == 0
            ? List.of(new Cell(0, 0, 0, (ticks + 1) / 2, 0, ticks))
            : List.copyOf(sequence());
  }

  /** The track with a displacement in cells, which takes 1 tick or more. */
  public static Track of(int dx, int dy, int dz, int ticks, Scale scale) {
    return !isShared(dx, dy, dz, ticks)
        ? new Track(dx, dy, dz, ticks, scale)
        : SHARED.computeIfAbsent(
            new Key(dx, dy, dz, ticks, scale), key -> new Track(dx, dy, dz, ticks, scale));
  }

  /** The track between two nodes. It takes a tick at least. */
  public static Track between(Node from, Node to, Scale scale) {
    return of(
        to.x() - from.x(),
        to.y() - from.y(),
        to.level() - from.level(),
        Math.max(1, to.tick() - from.tick()),
        scale);
  }

  /** The node that it reaches from one. */
  public Node after(Node from) {
    return new Node(from.x() + dx, from.y() + dy, from.level() + dz, from.tick() + ticks);
  }

  /** Whether {@link #of} always gives this very object. */
  boolean isShared() {
    return isShared(dx, dy, dz, ticks);
  }

  private static boolean isShared(int dx, int dy, int dz, int ticks) {
    return Math.max(Math.max(Math.abs(dx), Math.abs(dy)), Math.abs(dz)) <= LONGEST_SHARED
        && ticks <= SLOWEST_SHARED;
  }

  /** Whether it is level, at a level kept for the other direction. */
  public boolean breaksCruisingRule(int level) {
    boolean eastbound = dx > 0 || (dx == 0 && dy > 0);
    return dz == 0 && (dx != 0 || dy != 0) && eastbound != (level % 2 == 1);
  }

  /** Progress runs from 0 to {@code whole}, chosen so that every crossing is a whole number. */
  private List<Cell> sequence() {
    int nx = Math.abs(dx);
    int ny = Math.abs(dy);
    int nz = Math.abs(dz);
    long whole = 2L * Math.max(1, nx) * Math.max(1, ny) * Math.max(1, nz);
    int longest = Math.max(nx, Math.max(ny, nz));
    List<Cell> sequence = new ArrayList<>();
    for (int i = 0; i <= nx; i++) {
      for (int j = 0; j <= ny; j++) {
        long enterColumn = Math.max(enter(i, nx, whole), enter(j, ny, whole));
        long leaveColumn = Math.min(leave(i, nx, whole), leave(j, ny, whole));
        for (int k = 0; k <= nz && enterColumn <= leaveColumn; k++) {
          long enter = Math.max(enterColumn, enter(k, nz, whole));
          long leave = Math.min(leaveColumn, leave(k, nz, whole));
          if (enter <= leave) {
            int along = nx == longest ? i : ny == longest ? j : k;
            int first = (int) ((2 * enter * ticks + whole) / (2 * whole));
            int last = (int) ((2 * leave * ticks + whole - 1) / (2 * whole));
            sequence.add(
                new Cell(
                    i * Integer.signum(dx),
                    j * Integer.signum(dy),
                    k * Integer.signum(dz),
                    (2 * along * ticks + longest) / (2 * longest),
                    first,
                    Math.max(first, last)));
          }
        }
      }
    }
    return sequence;
  }

  private static long enter(int index, int length, long whole) {
    return index == 0 ? 0 : (2L * index - 1) * whole / (2L * length);
  }

  private static long leave(int index, int length, long whole) {
    return index == length ? whole : (2L * index + 1) * whole / (2L * length);
  }
}
