package dev.sortie.internal.flight.lattice;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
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

  /** Takes a step, and a bit for each level of a column from which it leaves. */
  @FunctionalInterface
  public interface StepSink {
    /** Called only with at least one level. */
    void accept(Step step, long levels);
  }

  /** One of an operator's steps, with the levels whose phase has it. */
  private record Choice(Step step, long levels) {}

  private final Region[] regions;
  private final Size size;
  private final Waypoint start;
  private final Waypoint goal;
  private final Map<List<?>, Step> steps = new LinkedHashMap<>();

  /** By region and phase; filled when first needed. */
  private final Choice[][][] operators;

  /** The graph of some regions for one mission. */
  public Lattice(List<Region> regions, Mission mission) {
    this.regions = regions.toArray(Region[]::new);
    size = mission.world().size();
    start = mission.start();
    goal = mission.goal();
    operators = regions.stream().map(r -> new Choice[r.phases()][]).toArray(Choice[][][]::new);
  }

  /** A bit for each level of a column that holds one of the lattice's nodes. */
  public long nodeLevels(int x, int y) {
    long levels = 0;
    for (Region region : regions) {
      levels |= inBox(region, x, y) & region.latticeLevels(x, y);
    }
    return levels;
  }

  /** The nodes of the whole lattice, free or not: the paper's equation 14, for any regions. */
  public long nodeCount() {
    long cells = 0;
    for (int column = 0; column < size.columns(); column++) {
      cells += Long.bitCount(nodeLevels(column / size.yNmi(), column % size.yNmi()));
    }
    return cells * size.minutes();
  }

  /** The longest time that any track takes. */
  public int longestMinutes() {
    return Stream.concat(
            TERMINAL_MINUTES.stream(),
            Arrays.stream(regions).flatMap(region -> region.minutes().stream()))
        .reduce(0, Math::max);
  }

  /** Every step given out so far. */
  public List<Step> knownSteps() {
    return List.copyOf(steps.values());
  }

  /** The steps from one cell. */
  public List<Step> stepsFrom(int x, int y, int level) {
    List<Step> found = new ArrayList<>();
    forEachStep(x, y, 1L << level, (step, levels) -> found.add(step));
    return found;
  }

  /** The steps from a column that end in the world. They are the same at every minute. */
  public void forEachStep(int x, int y, StepSink sink) {
    forEachStep(x, y, -1L, sink);
  }

  /** Likewise from some of its levels alone. */
  public void forEachStep(int x, int y, long wanted, StepSink sink) {
    long nodes = nodeLevels(x, y) & wanted;
    for (int r = 0; r < regions.length; r++) {
      long from = nodes & inBox(regions[r], x, y);
      if (from != 0) {
        addOperator(r, x, y, from, sink);
      }
    }
    int startLevel = Size.level(start.altitudeFt());
    if (x == start.xNmi() && y == start.yNmi() && (wanted >> startLevel & 1) != 0) {
      addDepartures(x, y, startLevel, sink);
    }
    int dx = goal.xNmi() - x;
    int dy = goal.yNmi() - y;
    int cells = Math.max(Math.abs(dx), Math.abs(dy));
    for (int dz = -TERMINAL_LEVELS; dz <= TERMINAL_LEVELS; dz++) {
      int level = Size.level(goal.altitudeFt()) - dz;
      if (cells > 0
          && cells <= TERMINAL_CELLS
          && size.holds(x, y, level)
          && (wanted >> level & 1) != 0) {
        sink.accept(step(dx, dy, dz, TERMINAL_MINUTES), 1L << level);
      }
    }
  }

  private void addOperator(int r, int x, int y, long from, StepSink sink) {
    for (Choice choice : operator(r, x, y)) {
      Step step = choice.step;
      long levels = from & choice.levels & endsInBox(regions[r], x, y, step);
      for (int later = r + 1; later < regions.length; later++) {
        levels &= ~(inBox(regions[later], x, y) & endsInBox(regions[later], x, y, step));
      }
      if (levels != 0) {
        sink.accept(step, levels);
      }
    }
  }

  private Choice[] operator(int r, int x, int y) {
    Region region = regions[r];
    int phase = region.phase(x, y);
    if (operators[r][phase] == null) {
      List<Choice> choices = new ArrayList<>();
      region
          .displacements(x, y)
          .forEach(
              (to, levels) ->
                  choices.add(
                      new Choice(step(to.get(0), to.get(1), to.get(2), region.minutes()), levels)));
      operators[r][phase] = choices.toArray(Choice[]::new);
    }
    return operators[r][phase];
  }

  private long inBox(Region region, int x, int y) {
    return size.holds(x, y, 0) ? region.box().levels(x, y) & ((1L << size.levels()) - 1) : 0;
  }

  private long endsInBox(Region region, int x, int y, Step step) {
    long ends = inBox(region, x + step.dx(), y + step.dy());
    return step.dz() >= 0 ? ends >>> step.dz() : ends << -step.dz();
  }

  private void addDepartures(int x, int y, int level, StepSink sink) {
    for (int dx = -TERMINAL_CELLS; dx <= TERMINAL_CELLS; dx++) {
      for (int dy = -TERMINAL_CELLS; dy <= TERMINAL_CELLS; dy++) {
        long nodes = dx == 0 && dy == 0 ? 0 : nodeLevels(x + dx, y + dy);
        for (int dz = Math.max(-level, -TERMINAL_LEVELS); dz <= TERMINAL_LEVELS; dz++) {
          if ((nodes >> (level + dz) & 1) != 0) {
            sink.accept(step(dx, dy, dz, TERMINAL_MINUTES), 1L << level);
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
