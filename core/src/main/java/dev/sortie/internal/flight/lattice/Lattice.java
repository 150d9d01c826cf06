package dev.sortie.internal.flight.lattice;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One search's graph, before obstacles. A region's tracks stay inside its box, so routes pass
 * between regions through the cells that their boxes share. A track that lies in two boxes belongs
 * to the later one. Terminal tracks join the start and the goal to the nodes around them. A
 * multicopter may also wait or climb at any node, and step to any node in the next columns.
 */
public final class Lattice {
  private static final int TERMINAL_CELLS = 3;
  private static final int TERMINAL_LEVELS = 2;
  private static final int TERMINAL_SIDE = 2 * TERMINAL_CELLS + 1;

  /** Takes a step, and a bit for each slot of a column from which it leaves. */
  @FunctionalInterface
  public interface StepSink {
    /** Called only with at least one slot. */
    void accept(Step step, long slots);
  }

  /** One of an operator's steps, with the slots whose phase has it. */
  private record Choice(Step step, long slots, int phase) {}

  /** What makes a step. Its displacement is scrambled, as small numbers' hash codes collide. */
  private record Kind(long displacement, List<Integer> ticks) {}

  private final Region[] regions;
  private final Grid grid;
  private final Size size;
  private final Node start;
  private final Node goal;
  private final List<Integer> terminalTicks;
  private final Map<Kind, Step> steps = new LinkedHashMap<>();

  /** The terminal steps by their displacement; filled when first needed. */
  private final Step[] terminals =
      new Step[TERMINAL_SIDE * TERMINAL_SIDE * (2 * TERMINAL_LEVELS + 1)];

  /** Whether one operator serves every cell, which spares each step the tests of its boxes. */
  private final boolean isFull;

  /** Empty for a fixed wing. */
  private final List<Step> hovering = new ArrayList<>();

  /** By region and phase; filled when first needed. */
  private final Choice[][][] operators;

  /** Likewise the choices that end in a column, by its phase at base 0. */
  private final Choice[][][] arrivals;

  /** The graph of some regions for one problem. */
  public Lattice(Regions chosen, GridProblem problem) {
    regions = chosen.in(problem).toArray(Region[]::new);
    grid = problem.grid();
    size = grid.size;
    start = problem.mission().start();
    goal = problem.mission().goal();
    Pace pace = Pace.of(problem.mission());
    terminalTicks = pace.terminalTicks();
    isFull = List.of(regions).equals(Region.fullGrid(pace));
    operators =
        Arrays.stream(regions).map(r -> new Choice[r.phases()][]).toArray(Choice[][][]::new);
    arrivals = Arrays.stream(regions).map(r -> new Choice[r.phases()][]).toArray(Choice[][][]::new);
    for (int next = 0; pace.vehicle().hovers() && next < 9; next++) {
      int dx = next / 3 - 1;
      int dy = next % 3 - 1;
      for (int dz = -TERMINAL_LEVELS; dz <= TERMINAL_LEVELS; dz++) {
        hovering.add(
            step(dx, dy, dz, dx == 0 && dy == 0 ? pace.uprightTicks(dz) : pace.shortTicks()));
      }
    }
  }

  /** A bit for each slot of a column that holds one of the lattice's nodes. */
  public long nodeSlots(int x, int y) {
    long slots = 0;
    for (Region region : regions) {
      long inBox = region.box().slots(grid, x, y);
      slots |= inBox == 0 ? 0 : inBox & region.latticeSlots(x, y, base(x, y));
    }
    return slots;
  }

  /** The nodes of the whole lattice, free or not: the paper's equation 14, for any regions. */
  public long nodeCount() {
    long cells = 0;
    for (int column = 0; column < size.columns(); column++) {
      cells += Long.bitCount(nodeSlots(column / size.deep(), column % size.deep()));
    }
    return cells * size.ticks();
  }

  /** The longest time that any track takes. */
  public int longestTicks() {
    return Stream.of(
            terminalTicks.stream(),
            Arrays.stream(regions).flatMap(region -> region.ticks().stream()),
            hovering.stream().flatMap(step -> step.tracks().stream()).map(track -> track.ticks))
        .flatMap(Function.identity())
        .reduce(0, Math::max);
  }

  /** Every step but the terminal ones. */
  public List<Step> ordinarySteps() {
    Set<Step> all = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int r = 0; r < regions.length; r++) {
      Region.Spacing apart = regions[r].spacing();
      for (int place = 0; place < apart.x() * apart.y(); place++) {
        Arrays.stream(arrivals(r, place / apart.y(), place % apart.y()))
            .forEach(choice -> all.add(choice.step));
      }
    }
    all.addAll(hovering);
    return all.stream().sorted(Comparator.comparingInt(Step::id)).toList();
  }

  /** Every step given out so far. */
  public List<Step> knownSteps() {
    return List.copyOf(steps.values());
  }

  /** The steps from a node's cell. */
  public List<Step> stepsFrom(Node node) {
    List<Step> found = new ArrayList<>();
    forEachStep(
        node.x(),
        node.y(),
        slotOf(node.x(), node.y(), node.level()),
        (step, slots) -> found.add(step));
    return found;
  }

  /** The steps from a column that end in the world. They are the same at every tick. */
  public void forEachStep(int x, int y, StepSink sink) {
    forEachStep(x, y, -1L, sink);
  }

  /** Likewise from some of its slots alone. */
  public void forEachStep(int x, int y, long wanted, StepSink sink) {
    long nodes = nodeSlots(x, y) & wanted;
    for (int r = 0; r < regions.length; r++) {
      long from = nodes & regions[r].box().slots(grid, x, y);
      if (from != 0) {
        for (Choice choice : operator(r, x, y, base(x, y))) {
          offer(
              choice.step,
              from & (isFull ? staying(x, y, choice.step) : owned(r, x, y, choice)),
              sink);
        }
      }
    }
    for (Step step : hovering) {
      offer(step, nodes & leadingTo(nodeSlots(x + step.dx(), y + step.dy()), x, y, step), sink);
    }
    if (x == start.x() && y == start.y() && (wanted & slotOf(x, y, start.level())) != 0) {
      for (int dx = -TERMINAL_CELLS; dx <= TERMINAL_CELLS; dx++) {
        for (int dy = -TERMINAL_CELLS; dy <= TERMINAL_CELLS; dy++) {
          addDepartures(x + dx, y + dy, sink);
        }
      }
    }
    addApproaches(x, y, wanted, sink);
  }

  /**
   * The ordinary steps that end in a column, each with the slots that it leaves in its own.
   *
   * @param wanted is asked only about steps that begin in the world
   */
  public void forEachStepInto(int x, int y, Predicate<Step> wanted, StepSink sink) {
    for (int r = 0; r < regions.length; r++) {
      for (Choice choice : arrivals(r, x, y)) {
        int fromX = x - choice.step.dx();
        int fromY = y - choice.step.dy();
        if (!size.holds(fromX, fromY) || !wanted.test(choice.step)) {
          continue;
        } else if (isFull) {
          offer(choice.step, staying(fromX, fromY, choice.step), sink);
          continue;
        }
        long from = regions[r].box().slots(grid, fromX, fromY);
        if (from != 0 && regions[r].phase(fromX, fromY, base(fromX, fromY)) == choice.phase) {
          offer(choice.step, from & nodeSlots(fromX, fromY) & owned(r, fromX, fromY, choice), sink);
        }
      }
    }
    long nodes = hovering.isEmpty() ? 0 : nodeSlots(x, y);
    for (Step step : hovering) {
      long from = nodeSlots(x - step.dx(), y - step.dy());
      if (from != 0 && wanted.test(step)) {
        offer(step, from & leadingTo(nodes, x - step.dx(), y - step.dy(), step), sink);
      }
    }
  }

  /** Likewise the terminal steps that end there. */
  public void forEachTerminalStepInto(int x, int y, StepSink sink) {
    addDepartures(x, y, sink);
    for (int dx = -TERMINAL_CELLS; x == goal.x() && y == goal.y() && dx <= TERMINAL_CELLS; dx++) {
      for (int dy = -TERMINAL_CELLS; dy <= TERMINAL_CELLS; dy++) {
        addApproaches(x + dx, y + dy, -1L, sink);
      }
    }
  }

  private static void offer(Step step, long slots, StepSink sink) {
    if (slots != 0) {
      sink.accept(step, slots);
    }
  }

  /** The slots of a column from which a step ends in the world. */
  private long staying(int x, int y, Step step) {
    return size.holds(x + step.dx(), y + step.dy())
        ? grid.allSlots() & leadingTo(grid.allSlots(), x, y, step)
        : 0;
  }

  /** The slots from which a choice ends in its own region's box, and lies in no later one. */
  private long owned(int r, int x, int y, Choice choice) {
    long slots = choice.slots & endsInBox(regions[r], x, y, choice.step);
    for (int later = r + 1; later < regions.length; later++) {
      slots &=
          ~(regions[later].box().slots(grid, x, y) & endsInBox(regions[later], x, y, choice.step));
    }
    return slots;
  }

  private Choice[] operator(int r, int x, int y, int base) {
    Region region = regions[r];
    int phase = region.phase(x, y, base);
    if (operators[r][phase] == null) {
      List<Choice> choices = new ArrayList<>();
      region
          .displacements(x, y, base)
          .forEach(
              (to, slots) ->
                  choices.add(
                      new Choice(
                          step(to.get(0), to.get(1), to.get(2), region.ticks()), slots, phase)));
      operators[r][phase] = choices.toArray(Choice[]::new);
    }
    return operators[r][phase];
  }

  private Choice[] arrivals(int r, int x, int y) {
    Region.Spacing apart = regions[r].spacing();
    int phase = regions[r].phase(x, y, 0);
    if (arrivals[r][phase] == null) {
      List<Choice> choices = new ArrayList<>();
      for (int place = 0; place < apart.x() * apart.y(); place++) {
        int fromX = place / apart.y();
        int fromY = place % apart.y();
        for (int base = 0; base < (grid.isFlat ? 1 : Math.max(1, apart.z())); base++) {
          for (Choice choice : operator(r, fromX, fromY, base)) {
            if ((fromX + choice.step.dx() - x) % apart.x() == 0
                && (fromY + choice.step.dy() - y) % apart.y() == 0) {
              choices.add(choice);
            }
          }
        }
      }
      arrivals[r][phase] = choices.toArray(Choice[]::new);
    }
    return arrivals[r][phase];
  }

  private int base(int x, int y) {
    return grid.base(size.column(x, y));
  }

  /** The bit of a cell; none if it is outside the world or its column's window. */
  private long slotOf(int x, int y, int level) {
    return size.holds(x, y) ? grid.slotsBetween(size.column(x, y), level, level + 1) : 0;
  }

  private long endsInBox(Region region, int x, int y, Step step) {
    return leadingTo(region.box().slots(grid, x + step.dx(), y + step.dy()), x, y, step);
  }

  /** The slots of a column from which a step ends in some of the slots where it leads. */
  private long leadingTo(long ends, int x, int y, Step step) {
    int from = size.column(x, y);
    return ends == 0
        ? 0
        : Grid.before(ends, grid.rise(from, from + size.column(step.dx(), step.dy()), step.dz()));
  }

  /** The terminal tracks from the start into a column. */
  private void addDepartures(int x, int y, StepSink sink) {
    int dx = x - start.x();
    int dy = y - start.y();
    long nodes = isTerminal(dx, dy) ? nodeSlots(x, y) : 0;
    for (int dz = -TERMINAL_LEVELS; nodes != 0 && dz <= TERMINAL_LEVELS; dz++) {
      if ((nodes & slotOf(x, y, start.level() + dz)) != 0) {
        sink.accept(terminal(dx, dy, dz), slotOf(start.x(), start.y(), start.level()));
      }
    }
  }

  /** The terminal tracks from a column to the goal. */
  private void addApproaches(int x, int y, long wanted, StepSink sink) {
    int dx = goal.x() - x;
    int dy = goal.y() - y;
    for (int dz = -TERMINAL_LEVELS; isTerminal(dx, dy) && dz <= TERMINAL_LEVELS; dz++) {
      long from = wanted & slotOf(x, y, goal.level() - dz);
      if (from != 0) {
        sink.accept(terminal(dx, dy, dz), from);
      }
    }
  }

  private Step terminal(int dx, int dy, int dz) {
    int at =
        ((dz + TERMINAL_LEVELS) * TERMINAL_SIDE + dx + TERMINAL_CELLS) * TERMINAL_SIDE
            + dy
            + TERMINAL_CELLS;
    if (terminals[at] == null) {
      terminals[at] = step(dx, dy, dz, terminalTicks);
    }
    return terminals[at];
  }

  private static boolean isTerminal(int dx, int dy) {
    return (dx != 0 || dy != 0) && Math.max(Math.abs(dx), Math.abs(dy)) <= TERMINAL_CELLS;
  }

  private Step step(int dx, int dy, int dz, List<Integer> ticks) {
    int id = steps.size();
    return steps.computeIfAbsent(
        new Kind(HashCommon.mix(((long) dx << 40) + ((long) dy << 20) + dz), ticks),
        key ->
            new Step(
                id,
                dx,
                dy,
                dz,
                ticks.stream().map(t -> Track.of(dx, dy, dz, t, grid.scale)).toList()));
  }
}
