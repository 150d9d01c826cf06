package dev.sortie.internal.multirotor.lattice;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.math.Curve;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.OccupancyMap;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The graph of one axis, built as far as a search explores it. */
public final class Axis {
  /** The values of the highest derivative that {@link #hashOf} sets in one row. */
  private static final int RUN = 9;

  private static final int STATE_BYTES = 150;
  private static final int FAN_BYTES = 100;
  private static final int MOVE_BYTES = 90;
  private static final int CURVE_BYTES = 500;
  private static final double BORDER_SLACK_M = 1e-9;

  private final MultirotorProblem problem;
  private final OccupancyMap map;
  private final Dynamics dynamics;
  private final Budget budget;
  private final int index;
  private final AxisFrame frame;
  private final int mostPush;
  private final double startM;
  private final double lowM;
  private final double highM;
  private final Long2ObjectOpenHashMap<AxisState> byUnits = new Long2ObjectOpenHashMap<>();

  /** Moves that differ only in where they start share a curve. */
  private final Long2ObjectOpenHashMap<Optional<Curve>> curves = new Long2ObjectOpenHashMap<>();

  private AxisState[] byId = new AxisState[64];
  private int[] hashes = new int[64];

  Axis(MultirotorProblem problem, Dynamics dynamics, int index, Budget budget) {
    this.problem = problem;
    this.dynamics = dynamics;
    this.budget = budget;
    this.index = index;
    map = problem.map();
    frame = AxisFrame.of(problem, dynamics, index);
    mostPush = index < problem.movingAxes() ? dynamics.most(dynamics.order()) : 0;
    startM = problem.start().positionM().get(index);
    lowM = problem.world().originM().get(index);
    highM = lowM + problem.world().sizeM().get(index);
    intern(Feasibility.startUnits(problem, dynamics, index));
  }

  /** Where the world and the goal lie. */
  public AxisFrame frame() {
    return frame;
  }

  /** The largest push of a one-step move; 0 if the vehicle does not move along this axis. */
  public int mostPush() {
    return mostPush;
  }

  /** The axis state with this number. The start is number 0. */
  public AxisState state(int id) {
    return byId[id];
  }

  /** The move with any push, or null if it would break a limit or leave the world. */
  public @Nullable Move move(AxisState from, int push, int level) {
    int steps = 1 << level;
    if (Math.abs(push) > mostPush * steps) {
      return null;
    }
    Curve offsetM = curve(from, push, level).orElse(null);
    if (offsetM == null
        || from.positionM + offsetM.low() < lowM - BORDER_SLACK_M
        || from.positionM + offsetM.high() > highM + BORDER_SLACK_M) {
      return null;
    }
    budget.allocate(MOVE_BYTES);
    double control = push * problem.vehicle().du() / steps;
    AxisState to = intern(dynamics.next(from.units, push, steps));
    long cells =
        map.touched(index, from.positionM + offsetM.low(), from.positionM + offsetM.high());
    return new Move(from, to, control, control * control * offsetM.seconds(), offsetM, cells);
  }

  /** The one-step moves. */
  public List<Move> moves(AxisState from) {
    return Arrays.asList(fan(from, 0).moves);
  }

  /** A level has the same pushes as level 0, spread over more steps. */
  Fan fan(AxisState from, int level) {
    Fan fan = from.fans[level];
    return fan != null ? fan : makeFan(from, level);
  }

  private Fan makeFan(AxisState from, int level) {
    budget.allocate(FAN_BYTES);
    List<Move> moves = new ArrayList<>();
    double leastM = 0;
    double mostM = 0;
    for (int push = -mostPush; push <= mostPush; push++) {
      Move move = move(from, push, level);
      if (move != null) {
        moves.add(move);
        leastM = Math.min(leastM, move.offsetM().low());
        mostM = Math.max(mostM, move.offsetM().high());
      }
    }
    Fan fan =
        new Fan(
            moves,
            index * Lattice.AXIS_BITS,
            map.touched(index, from.positionM + leastM, from.positionM + mostM));
    from.fans[level] = fan;
    return fan;
  }

  private Optional<Curve> curve(AxisState from, int push, int level) {
    int[] shape = from.units.clone();
    shape[0] = push * Lattice.MAX_LEVELS + level;
    long key = Dynamics.pack(shape);
    Optional<Curve> known = curves.get(key);
    if (known == null) {
      budget.allocate(CURVE_BYTES);
      known = dynamics.offsetM(from.units, push, 1 << level);
      curves.put(key, known);
    }
    return known;
  }

  /** This axis's term of {@link Lattice#hash}. */
  int hash(int id) {
    return hashes[id];
  }

  /**
   * One more unit of push adds one to every value of the next state. So the ends of a fan share
   * their differences from the highest derivative: those are scattered, and the highest sets them
   * in a row.
   */
  private int hashOf(int[] units) {
    int highest = units[units.length - 1];
    long scattered = HashCommon.murmurHash3(3L * Math.floorDiv(highest + RUN / 2, RUN) + index + 1);
    for (int k = 0; k < units.length - 1; k++) {
      scattered = HashCommon.murmurHash3(scattered + units[k] - highest);
    }
    int stride = index == 0 ? 1 : index == 1 ? RUN : RUN * RUN;
    return (int) scattered + Math.floorMod(highest + RUN / 2, RUN) * stride;
  }

  private boolean isSlowEnough(int[] units) {
    double speedMps = units.length > 1 ? Math.abs(units[1]) * dynamics.unit(1) : 0;
    return problem.goal().atRest()
        ? Dynamics.isAtRest(units)
        : speedMps <= problem.goal().toleranceMps() + AxisFrame.SLACK_M;
  }

  private AxisState intern(int[] units) {
    long key = Dynamics.pack(units);
    AxisState state = byUnits.get(key);
    if (state == null) {
      int id = byUnits.size();
      // A search with more axis states than a packed state can number is out of memory too.
      budget.allocate(id < 1 << Lattice.AXIS_BITS ? STATE_BYTES : Long.MAX_VALUE);
      boolean isGoal =
          units[0] >= frame.goalFirst() && units[0] <= frame.goalLast() && isSlowEnough(units);
      double atM = startM + units[0] * dynamics.unit(0);
      state = new AxisState(id, units, atM, isGoal, map.touched(index, atM, atM));
      if (id == byId.length) {
        byId = Arrays.copyOf(byId, 2 * id);
        hashes = Arrays.copyOf(hashes, 2 * id);
      }
      byId[id] = state;
      hashes[id] = hashOf(units);
      byUnits.put(key, state);
    }
    return state;
  }
}
