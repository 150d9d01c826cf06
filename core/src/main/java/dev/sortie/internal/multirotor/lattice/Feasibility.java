package dev.sortie.internal.multirotor.lattice;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.World;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** Finds, without a search, what makes a problem impossible on its lattice. A path has none. */
public final class Feasibility {
  /** A start's keys in a case file, by derivative. */
  public static final List<String> STATE_KEYS =
      List.of("position_m", "velocity_mps", "acceleration_mps2", "jerk_mps3");

  /** A vehicle's keys for its limits, from velocity up. */
  public static final List<String> LIMIT_KEYS = List.of("v_max", "a_max", "j_max");

  private static final int MAX_POSITIONS = 8_000_000;
  private static final int MAX_RATE_UNITS = 4000;
  private static final int MAX_CONTROLS = 10_000;
  private static final int MAX_RATES_TRIED = 5000;

  private Feasibility() {}

  /** Refuses a vehicle whose lattice is too fine for the world, or whose limits stop it moving. */
  public static void requireUsable(World world, Vehicle vehicle) {
    if (vehicle.control() == Control.PATH) {
      return;
    }
    Dynamics dynamics = new Dynamics(vehicle);
    requireSize(world, vehicle, dynamics);
    for (int k = 1; k < dynamics.order(); k++) {
      if (dynamics.most(k) == 0) {
        throw new InputException(
            "vehicle." + LIMIT_KEYS.get(k - 1),
            "allows no motion: the gentlest primitive, du for tau_s, reaches "
                + Text.show(dynamics.unit(k)));
      }
    }
    if (dynamics.most(dynamics.order()) == 0) {
      throw new InputException(
          "vehicle.du",
          "allows no motion: it is over the control's limit of "
              + Text.show(vehicle.limit(dynamics.order())));
    }
    if (!canMoveAndStop(dynamics)) {
      throw new InputException(
          "vehicle",
          "its limits allow no motion that ends at rest; raise them, or lower du or tau_s");
    }
  }

  static void requireSize(World world, Vehicle vehicle, Dynamics dynamics) {
    if (world.sizeM().largest() / dynamics.unit(0) > MAX_POSITIONS) {
      throw tooFine("positions", MAX_POSITIONS);
    }
    for (int k = 1; k < dynamics.order(); k++) {
      if (dynamics.most(k) > MAX_RATE_UNITS) {
        throw tooFine("steps up to " + LIMIT_KEYS.get(k - 1), MAX_RATE_UNITS);
      }
    }
    int axes = vehicle.planar() ? 2 : world.dimensions();
    if (Math.pow(2.0 * dynamics.most(dynamics.order()) + 1, axes) > MAX_CONTROLS) {
      throw new InputException(
          "vehicle.du", "gives over the limit of " + MAX_CONTROLS + " controls; raise it");
    }
  }

  private static InputException tooFine(String what, int limit) {
    return new InputException(
        "vehicle",
        "its lattice has over the limit of %d %s on an axis; raise du or tau_s"
            .formatted(limit, what));
  }

  /** Searches the rates of one axis. Limits that allow very many of them are loose enough. */
  private static boolean canMoveAndStop(Dynamics dynamics) {
    int most = dynamics.most(dynamics.order());
    LongSet seen = new LongOpenHashSet();
    Queue<int[]> queue = new ArrayDeque<>(List.of(new int[dynamics.order()]));
    while (!queue.isEmpty() && seen.size() < MAX_RATES_TRIED) {
      int[] from = queue.remove();
      for (int push = -most; push <= most; push++) {
        if (dynamics.offsetM(from, push, 1).isPresent()) {
          int[] to = dynamics.next(from, push, 1);
          if (Dynamics.isAtRest(to) && (push != 0 || !Dynamics.isAtRest(from))) {
            return true;
          }
          to[0] = 0;
          if (seen.add(Dynamics.pack(to))) {
            queue.add(to);
          }
        }
      }
    }
    return !queue.isEmpty();
  }

  /** The start along one axis, in units. Refuses rates that are not on the lattice. */
  static int[] startUnits(MultirotorProblem problem, Dynamics dynamics, int axis) {
    int[] units = new int[dynamics.order()];
    for (int k = 1; k < units.length; k++) {
      double rate = problem.start().derivative(k).get(axis);
      units[k] = (int) Math.rint(rate / dynamics.unit(k));
      String key = "start." + STATE_KEYS.get(k);
      if (Math.abs(rate) > problem.vehicle().limit(k) * (1 + 1e-9)) {
        throw new InputException(key, "is over the vehicle's " + LIMIT_KEYS.get(k - 1));
      } else if (rate != 0 && axis >= problem.movingAxes()) {
        throw new InputException(key, "must have no vertical part, as the vehicle is planar");
      } else if (Math.abs(rate - units[k] * dynamics.unit(k)) > AxisFrame.SLACK_M) {
        throw new InputException(
            key, "is off the lattice: it must be a multiple of " + Text.show(dynamics.unit(k)));
      }
    }
    return units;
  }

  /** The position in the world, nearest to the goal's, at which the lattice lets a route end. */
  public static Vec3 nearestEnd(MultirotorProblem problem) {
    Dynamics dynamics = new Dynamics(problem.vehicle());
    return Vec3.of(axis -> nearestEndM(problem, dynamics, axis));
  }

  private static double nearestEndM(MultirotorProblem problem, Dynamics dynamics, int axis) {
    int[] start = startUnits(problem, dynamics, axis);
    int spacing = 1;
    int anchor = 0;
    // A tolerance below the least speed leaves only a stop.
    if (problem.goal().atRest()
        || (dynamics.order() > 1
            && problem.goal().toleranceMps() + AxisFrame.SLACK_M < dynamics.unit(1))) {
      spacing = dynamics.restSpacing();
      anchor =
          dynamics
              .restPosition(start)
              .orElseThrow(
                  () ->
                      new InputException(
                          "start.velocity_mps",
                          "is off the lattice: no primitives bring it to rest; try a multiple of "
                              + Text.show(
                                  dynamics.unit(1) * dynamics.restSpacing() / dynamics.order())));
    }
    AxisFrame frame = AxisFrame.of(problem, dynamics, axis);
    double startM = problem.start().positionM().get(axis);
    double wanted = (problem.goal().positionM().get(axis) - startM) / dynamics.unit(0);
    int lowest = -Math.floorDiv(anchor - frame.first(), spacing);
    int highest = Math.floorDiv(frame.last() - anchor, spacing);
    double nearest = Math.max(lowest, Math.min(highest, Math.rint((wanted - anchor) / spacing)));
    return startM + (anchor + nearest * spacing) * dynamics.unit(0);
  }

  /** Whether a route on the lattice can end in the goal region, obstacles and limits aside. */
  public static boolean isGoalOnLattice(MultirotorProblem problem) {
    if (problem.vehicle().control() == Control.PATH) {
      return true;
    }
    double missM = nearestEnd(problem).minus(problem.goal().positionM()).largest();
    return missM <= problem.goal().toleranceM() + AxisFrame.SLACK_M;
  }

  /** Refuses a goal region in which none can. */
  public static void requireGoalOnLattice(MultirotorProblem problem) {
    if (!isGoalOnLattice(problem)) {
      Vec3 nearest = nearestEnd(problem);
      double missM = nearest.minus(problem.goal().positionM()).largest();
      BigDecimal enough = BigDecimal.valueOf(missM - 1e-9).setScale(4, RoundingMode.CEILING);
      throw new InputException(
          "goal.position_m",
          "is off the lattice: the nearest point where a route can end is %s; tolerance_m: %s would do"
              .formatted(
                  nearest.toList(problem.world().dimensions()).stream().map(Text::show).toList(),
                  enough.stripTrailingZeros().toPlainString()));
    }
  }
}
