package dev.sortie.internal.flight.lattice;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One search's graph, before obstacles. A region's tracks stay inside its box, so routes pass
 * between regions through the cells that their boxes share. A track that lies in two boxes belongs
 * to the later one. Terminal tracks join the start and the goal to the nodes around them.
 */
public final class Lattice {
  private static final int TERMINAL_CELLS = 3;
  private static final int TERMINAL_LEVELS = 2;
  private static final List<Integer> TERMINAL_MINUTES = List.of(1, 2, 3, 4);

  private final Region[] regions;
  private final Size size;
  private final Waypoint start;
  private final Waypoint goal;
  private final int startLevel;
  private final int goalLevel;
  private final Map<List<?>, Step> steps = new HashMap<>();

  /** By region and phase; filled when first needed. */
  private final Step[][][] operators;

  /** The graph of some regions for one mission. */
  public Lattice(List<Region> regions, Mission mission) {
    this.regions = regions.toArray(Region[]::new);
    size = mission.world().size();
    start = mission.start();
    goal = mission.goal();
    startLevel = Size.level(start.altitudeFt());
    goalLevel = Size.level(goal.altitudeFt());
    operators =
        regions.stream().map(region -> new Step[region.phases()][]).toArray(Step[][][]::new);
  }

  /** Whether a cell holds one of the lattice's nodes. */
  public boolean isNode(int x, int y, int level) {
    for (Region region : regions) {
      if (region.box().holds(x, y, level) && region.isOnLattice(x, y, level)) {
        return size.holds(x, y, level);
      }
    }
    return false;
  }

  /** The longest time that any track takes. */
  public int longestMinutes() {
    return Stream.concat(
            TERMINAL_MINUTES.stream(),
            Arrays.stream(regions).flatMap(region -> region.minutes().stream()))
        .reduce(0, Math::max);
  }

  /** The steps from a cell that end in the world. They are the same at every minute. */
  public List<Step> stepsFrom(int x, int y, int level) {
    List<Step> found = new ArrayList<>(128);
    if (isNode(x, y, level)) {
      for (int r = 0; r < regions.length; r++) {
        if (regions[r].box().holds(x, y, level)) {
          addOperator(r, x, y, level, found);
        }
      }
    }
    if (x == start.xNmi() && y == start.yNmi() && level == startLevel) {
      addDepartures(x, y, level, found);
    }
    int dx = goal.xNmi() - x;
    int dy = goal.yNmi() - y;
    int cells = Math.max(Math.abs(dx), Math.abs(dy));
    if (cells > 0 && cells <= TERMINAL_CELLS && Math.abs(goalLevel - level) <= TERMINAL_LEVELS) {
      found.add(step(dx, dy, goalLevel - level, TERMINAL_MINUTES));
    }
    return found;
  }

  private void addOperator(int r, int x, int y, int level, List<Step> found) {
    Region region = regions[r];
    int phase = region.phase(x, y, level);
    if (operators[r][phase] == null) {
      operators[r][phase] =
          region.displacements(x, y, level).stream()
              .map(to -> step(to.get(0), to.get(1), to.get(2), region.minutes()))
              .toArray(Step[]::new);
    }
    for (Step step : operators[r][phase]) {
      int toX = x + step.dx();
      int toY = y + step.dy();
      int toLevel = level + step.dz();
      boolean ours = size.holds(toX, toY, toLevel) && region.box().holds(toX, toY, toLevel);
      for (int later = r + 1; ours && later < regions.length; later++) {
        Region.Box box = regions[later].box();
        ours = !box.holds(x, y, level) || !box.holds(toX, toY, toLevel);
      }
      if (ours) {
        found.add(step);
      }
    }
  }

  private void addDepartures(int x, int y, int level, List<Step> found) {
    for (int dx = -TERMINAL_CELLS; dx <= TERMINAL_CELLS; dx++) {
      for (int dy = -TERMINAL_CELLS; dy <= TERMINAL_CELLS; dy++) {
        for (int dz = -TERMINAL_LEVELS; dz <= TERMINAL_LEVELS; dz++) {
          if ((dx != 0 || dy != 0) && isNode(x + dx, y + dy, level + dz)) {
            found.add(step(dx, dy, dz, TERMINAL_MINUTES));
          }
        }
      }
    }
  }

  private Step step(int dx, int dy, int dz, List<Integer> minutes) {
    int id = steps.size();
    return steps.computeIfAbsent(
        List.of(dx, dy, dz, minutes),
        key ->
            new Step(id, dx, dy, dz, minutes.stream().map(m -> Track.of(dx, dy, dz, m)).toList()));
  }
}
