package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Corridor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The cells that must be free for a track to be flown, and how far they let it stray. */
public final class TrackCorridor {
  /** Keeps rounding from deciding whether a cell that is exactly in reach belongs. */
  private static final double GRAZE = 1e-9;

  private static final Map<List<?>, TrackCorridor> SHARED = new ConcurrentHashMap<>();

  /** The track's cell sequence, widened to every cell and tick that the tolerance reaches. */
  public final List<Track.Cell> cells;

  private final Track track;
  private volatile @Nullable Tolerance tolerance;

  /**
   * The least distance from a track to a cell outside its corridor.
   *
   * @param horizontalNmi at the track's own altitude
   * @param anyDirectionFt in three dimensions
   */
  public record Tolerance(double horizontalNmi, double anyDirectionFt) {}

  private TrackCorridor(Track track, Corridor asked) {
    this.track = track;
    cells = asked.isWidened() ? widened(asked) : track.cells;
  }

  /** A track's corridor under a mission's least tolerance. */
  public static TrackCorridor of(Track track, Corridor asked) {
    return track.isShared()
        ? SHARED.computeIfAbsent(List.of(track, asked), key -> new TrackCorridor(track, asked))
        : new TrackCorridor(track, asked);
  }

  /** The paper's section VI-C, with distances to whole cells and not only to their corners. */
  public Tolerance tolerance() {
    Tolerance known = tolerance;
    if (known != null) {
      return known;
    }
    double horizontalNmi = Double.POSITIVE_INFINITY;
    double anyFt = Double.POSITIVE_INFINITY;
    for (List<Integer> cell : cellsAround()) {
      DoubleUnaryOperator acrossNmi = acrossNmi(cell.get(0), cell.get(1));
      double[] level = sharesAtLevel(cell.get(2), 0);
      if (level[0] <= level[1]) {
        double nearest = argMin(acrossNmi, level[0], level[1]);
        horizontalNmi = Math.min(horizontalNmi, acrossNmi.applyAsDouble(nearest));
      }
      DoubleUnaryOperator gapFt =
          share ->
              length(
                  acrossNmi.applyAsDouble(share) * Corridor.FT_PER_NMI,
                  gap(share * track.dz, cell.get(2)) * track.scale.heightFt());
      anyFt = Math.min(anyFt, gapFt.applyAsDouble(argMin(gapFt, 0, 1)));
    }
    known = new Tolerance(horizontalNmi, anyFt);
    tolerance = known;
    return known;
  }

  private Set<List<Integer>> cellsAround() {
    Set<List<Integer>> around = new HashSet<>();
    for (Track.Cell cell : cells) {
      for (int i = 0; i < 27; i++) {
        around.add(
            List.of(cell.dx() + i % 3 - 1, cell.dy() + i / 3 % 3 - 1, cell.dz() + i / 9 - 1));
      }
    }
    cells.forEach(cell -> around.remove(List.of(cell.dx(), cell.dy(), cell.dz())));
    return around;
  }

  private List<Track.Cell> widened(Corridor asked) {
    double radiusNmi = asked.radiusNmi() + GRAZE * track.scale.sideNmi();
    double levels = asked.toleranceFt() / track.scale.heightFt() + GRAZE;
    int side = (int) (radiusNmi / track.scale.sideNmi() + 0.5);
    int up = (int) (levels + 0.5);
    List<Track.Cell> wide = new ArrayList<>();
    for (int x = Math.min(0, track.dx) - side; x <= Math.max(0, track.dx) + side; x++) {
      for (int y = Math.min(0, track.dy) - side; y <= Math.max(0, track.dy) + side; y++) {
        DoubleUnaryOperator acrossNmi = acrossNmi(x, y);
        double nearest = argMin(acrossNmi, 0, 1);
        if (acrossNmi.applyAsDouble(nearest) > radiusNmi) {
          continue;
        }
        double enterColumn = lastWithin(acrossNmi, radiusNmi, nearest, 0);
        double leaveColumn = lastWithin(acrossNmi, radiusNmi, nearest, 1);
        for (int z = Math.min(0, track.dz) - up; z <= Math.max(0, track.dz) + up; z++) {
          double[] level = sharesAtLevel(z, levels);
          double enter = Math.max(enterColumn, level[0]) * track.ticks;
          double leave = Math.min(leaveColumn, level[1]) * track.ticks;
          if (enter <= leave) {
            int first = (int) Math.floor(enter + 0.5);
            int last = Math.max(first, (int) Math.ceil(leave - 0.5));
            wide.add(new Track.Cell(x, y, z, first, first, last));
          }
        }
      }
    }
    return List.copyOf(wide);
  }

  /** The horizontal distance to a column, by the share of the track flown. It is convex. */
  private DoubleUnaryOperator acrossNmi(int x, int y) {
    return share ->
        length(gap(share * track.dx, x), gap(share * track.dy, y)) * track.scale.sideNmi();
  }

  /** The first and last share within a margin of a level; not in order if there is none. */
  private double[] sharesAtLevel(int z, double margin) {
    if (track.dz == 0) {
      return new double[] {0, gap(0, z) <= margin ? 1 : -1};
    }
    double half = (0.5 + margin) / Math.abs(track.dz);
    double middle = (double) z / track.dz;
    return new double[] {Math.max(0, middle - half), Math.min(1, middle + half)};
  }

  private static double gap(double coordinate, int cell) {
    return Math.max(0, Math.abs(coordinate - cell) - 0.5);
  }

  private static double length(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }

  /** Ternary search, for a convex function. */
  private static double argMin(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    while (high - low > 1e-13) {
      double third = (high - low) / 3;
      if (function.applyAsDouble(low + third) < function.applyAsDouble(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return low;
  }

  /** Bisection: how far from {@code inside} towards {@code end} a function keeps to a limit. */
  private static double lastWithin(
      DoubleUnaryOperator function, double limit, double inside, double end) {
    double within = inside;
    double beyond = end;
    while (Math.abs(beyond - within) > 1e-13) {
      double middle = (within + beyond) / 2;
      if (function.applyAsDouble(middle) <= limit) {
        within = middle;
      } else {
        beyond = middle;
      }
    }
    return beyond;
  }
}
