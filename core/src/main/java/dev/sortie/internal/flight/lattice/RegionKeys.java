package dev.sortie.internal.flight.lattice;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Reads the settings that say where a planner's lattice is fine and where it is coarse. */
public final class RegionKeys {
  private static final int MAX_REGIONS = 32;
  private static final int MAX_REACH_CELLS = 16;
  private static final double FAR_NMI = 1000;
  private static final double TOP_FT = 60_000;

  /** The paper's boundary, and its share of the paper's 15,000 ft. */
  private static final double COARSE_ABOVE_FT = 7000;

  private static final double FINE_SHARE = 7 / 15.0;

  private RegionKeys() {}

  /**
   * MSA*2's. Under another cell or in a band, the default boundary keeps its share of the height.
   */
  public static Regions msa2(Settings keys) {
    boolean followsGround = Spellings.has(keys, "coarse_above_agl_ft");
    double boundaryFt =
        followsGround
            ? Spellings.number(keys, "coarse_above_agl_ft", 0, TOP_FT)
            : Units.AVIATION.number(keys, "coarse_above_ft", COARSE_ABOVE_FT, 0, TOP_FT);
    return problem -> {
      Grid grid = problem.grid();
      Pace pace = Pace.of(problem.mission());
      World.Rules rules = grid.world.rules();
      if (followsGround) {
        double aboveFt = boundaryFt - rules.clearanceFt();
        return Region.msa2(pace, Math.max(0, firstLevel(aboveFt, grid.scale)), true);
      } else if (boundaryFt == COARSE_ABOVE_FT && (!grid.scale.isDefault() || rules.hasBand())) {
        return Region.msa2(pace, (int) Math.round(FINE_SHARE * grid.slots), true);
      }
      return Region.msa2(pace, firstLevel(boundaryFt, grid.scale), false);
    };
  }

  /** The first level whose nodes are at or above an altitude. */
  private static int firstLevel(double altitudeFt, Scale scale) {
    return scale.levelFrom(altitudeFt - scale.heightFt() / 2);
  }

  /** The {@code regions} of the planner {@code msa}, or MSA*1's if there are none. */
  public static Regions read(Settings planner) {
    List<Draft> drafts = planner.sections("regions").stream().map(RegionKeys::draft).toList();
    if (drafts.size() > MAX_REGIONS) {
      throw planner.error("regions", "is over the limit of " + MAX_REGIONS + " regions");
    } else if (drafts.isEmpty()) {
      return Regions.MSA1;
    }
    // Boxes that do not even meet are cut off under any cell.
    requireJoined(planner, drafts.size(), (i, j) -> drafts.get(i).meets(drafts.get(j)));
    return problem -> {
      Pace pace = Pace.of(problem.mission());
      List<Region> regions = drafts.stream().map(draft -> draft.at(pace)).toList();
      requireJoined(
          planner, regions.size(), (i, j) -> regions.get(i).box().meets(regions.get(j).box()));
      return regions;
    };
  }

  private static void requireJoined(
      Settings planner, int count, BiPredicate<Integer, Integer> meet) {
    List<Integer> joined = new ArrayList<>(List.of(0));
    for (int i = 0; i < joined.size(); i++) {
      int reached = joined.get(i);
      IntStream.range(0, count)
          .filter(j -> meet.test(reached, j) && !joined.contains(j))
          .forEach(joined::add);
    }
    for (int i = 0; i < count; i++) {
      if (!joined.contains(i)) {
        throw planner.error(
            "regions." + i, "is cut off; let neighbouring boxes share the plane between them");
      }
    }
  }

  /**
   * A region before the cell is known.
   *
   * @param ranges of x and y in nmi, and of altitude in ft
   * @param minutes empty for the times that suit the vehicle
   */
  private record Draft(
      Settings keys,
      List<List<Double>> ranges,
      Region.Spacing spacing,
      int ring,
      int stride,
      int climbLevels,
      List<Double> minutes) {
    boolean meets(Draft other) {
      return IntStream.range(0, ranges.size())
          .allMatch(
              axis ->
                  ranges.get(axis).get(0) <= other.ranges.get(axis).get(1)
                      && other.ranges.get(axis).get(0) <= ranges.get(axis).get(1));
    }

    Region at(Pace pace) {
      Scale scale = pace.scale();
      IntBinaryOperator edge =
          (axis, end) -> {
            double cells =
                axis == 2
                    ? ranges.get(axis).get(end) / scale.heightFt() - 0.5
                    : ranges.get(axis).get(end) / scale.sideNmi();
            double within =
                end == 0 ? Math.ceil(cells - Scale.GRAZE) : Math.floor(cells + Scale.GRAZE);
            return (int) Math.min(Region.Box.FAR, within);
          };
      Region.Box box =
          new Region.Box(
              edge.applyAsInt(0, 0),
              edge.applyAsInt(0, 1),
              edge.applyAsInt(1, 0),
              edge.applyAsInt(1, 1),
              edge.applyAsInt(2, 0),
              edge.applyAsInt(2, 1),
              false);
      List<Integer> ticks =
          minutes.isEmpty()
              ? pace.ticks(ring * stride)
              : minutes.stream().map(m -> ticks(m, scale)).toList();
      return new Region(box, spacing, ring, stride, climbLevels, ticks);
    }

    private int ticks(double minute, Scale scale) {
      int ticks = scale.tick(minute);
      if (ticks != scale.tickFrom(minute) || ticks < 1 || ticks > Pace.MOST_TICKS) {
        throw Spellings.error(
            keys,
            "minutes",
            "must be whole ticks of %s, from 1 to %d of them"
                .formatted(Unit.S.show(scale.tickMin(), Unit.MIN), Pace.MOST_TICKS));
      }
      return ticks;
    }
  }

  private static Draft draft(Settings keys) {
    List<List<Double>> ranges =
        List.of(
            range(keys, "x_nmi", FAR_NMI),
            range(keys, "y_nmi", FAR_NMI),
            range(keys, "altitude_ft", TOP_FT));
    Settings planes = keys.section("spacing");
    Region.Spacing spacing =
        new Region.Spacing(
            (int) planes.whole("x", 3, 1, MAX_REACH_CELLS),
            (int) planes.whole("y", 3, 1, MAX_REACH_CELLS),
            (int) planes.whole("z", 0, 0, MAX_REACH_CELLS));
    int stride = (int) keys.whole("stride", 1, 1, 4);
    if (spacing.x() % stride != 0 || spacing.y() % stride != 0) {
      throw keys.error("stride", "must divide the spacing in x and in y");
    }
    int toNextPlane = Math.max(3, Math.max(spacing.x(), spacing.y()) / stride);
    int ring = (int) keys.whole("ring", toNextPlane, 1, MAX_REACH_CELLS / stride);
    int climbLevels = (int) keys.whole("climb_levels", 2, 0, 4);
    List<Double> usual =
        Pace.papersTicks(ring * stride).stream().map(Integer::doubleValue).toList();
    List<Double> minutes = Spellings.numbers(keys, "minutes", usual, 0, Pace.MOST_TICKS);
    if (minutes.isEmpty() || minutes.size() > Step.MOST_TRACKS) {
      throw Spellings.error(keys, "minutes", "must list 1 to " + Step.MOST_TRACKS + " times");
    }
    // Stored settings hold the default, which so stands for none at all.
    return new Draft(
        keys,
        ranges,
        spacing,
        ring,
        stride,
        climbLevels,
        minutes.equals(usual) ? List.of() : minutes);
  }

  private static List<Double> range(Settings keys, String key, double max) {
    List<Double> range = Spellings.numbers(keys, key, List.of(0.0, max), 0, max);
    if (range.size() != 2 || range.get(0) > range.get(1)) {
      throw Spellings.error(keys, key, "must be [lowest, highest]");
    }
    return range;
  }
}
