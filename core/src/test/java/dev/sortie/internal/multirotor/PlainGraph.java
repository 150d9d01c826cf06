package dev.sortie.internal.multirotor;

import dev.sortie.internal.multirotor.check.TrajectoryCheck;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.Waypoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The whole lattice of a small problem, and every state's true cost to the goal by Dijkstra's
 * search. It uses no planner code: states come from Taylor's series, and the check judges edges.
 */
final class PlainGraph {
  private final MultirotorProblem problem;

  /** The planners count a miss of under a micrometre as a touch, so this does too. */
  private final Vehicle wary;

  private final Map<State, List<Link>> incoming = new HashMap<>();
  private final Map<State, Double> costToGo = new HashMap<>();

  private record Link(State state, double cost) {}

  PlainGraph(MultirotorProblem problem) {
    this.problem = problem;
    Vehicle vehicle = problem.vehicle();
    wary =
        new Vehicle(
            vehicle.control(),
            vehicle.limits(),
            vehicle.uMax(),
            vehicle.du(),
            vehicle.tauS(),
            vehicle.rho(),
            2e-6,
            vehicle.planar(),
            Optional.empty());
    List<Vec3> controls = controls();
    PriorityQueue<Link> open = new PriorityQueue<>(Comparator.comparingDouble(Link::cost));
    Queue<State> unexplored = new ArrayDeque<>(List.of(problem.start()));
    incoming.put(rounded(problem.start()), new ArrayList<>());
    while (!unexplored.isEmpty()) {
      State from = unexplored.remove();
      if (isGoal(from)) {
        open.add(new Link(rounded(from), 0));
      }
      for (Vec3 control : controls) {
        State to =
            new State(
                next(from, control, 0),
                next(from, control, 1),
                next(from, control, 2),
                next(from, control, 3));
        if (to.velocityMps().largest() <= vehicle.limit(1) + 1e-6 && isValid(from, control, to)) {
          if (incoming.putIfAbsent(rounded(to), new ArrayList<>()) == null) {
            unexplored.add(to);
          }
          double cost = (control.dot(control) + vehicle.rho()) * vehicle.tauS();
          incoming.get(rounded(to)).add(new Link(rounded(from), cost));
        }
      }
    }
    while (!open.isEmpty()) {
      Link best = open.remove();
      if (costToGo.putIfAbsent(best.state, best.cost) == null) {
        incoming.get(best.state).forEach(in -> open.add(new Link(in.state, best.cost + in.cost)));
      }
    }
  }

  int size() {
    return incoming.size();
  }

  double costToGo(State state) {
    return costToGo.getOrDefault(rounded(state), Problems.NONE);
  }

  private List<Vec3> controls() {
    List<Vec3> controls = new ArrayList<>();
    long most = Math.round(problem.vehicle().uMax() / problem.vehicle().du());
    long mostZ = problem.movingAxes() == 3 ? most : 0;
    for (long x = -most; x <= most; x++) {
      for (long y = -most; y <= most; y++) {
        for (long z = -mostZ; z <= mostZ; z++) {
          controls.add(new Vec3(x, y, z).times(problem.vehicle().du()));
        }
      }
    }
    return controls;
  }

  private Vec3 next(State from, Vec3 control, int derivative) {
    int order = problem.vehicle().control().order();
    Vec3 sum = Vec3.ZERO;
    double factor = 1;
    for (int k = derivative; k <= order && derivative < order; k++) {
      sum = sum.plus((k == order ? control : from.derivative(k)).times(factor));
      factor *= problem.vehicle().tauS() / (k - derivative + 1);
    }
    return sum;
  }

  private boolean isValid(State from, Vec3 control, State to) {
    MultirotorProblem edge =
        new MultirotorProblem(problem.world(), wary, from, new Goal(to.positionM(), 0, false));
    List<Waypoint> points =
        List.of(
            new Waypoint(0, from, control), new Waypoint(problem.vehicle().tauS(), to, Vec3.ZERO));
    return new TrajectoryCheck(edge, Trajectory.of(edge, points)).fault().isEmpty();
  }

  private boolean isGoal(State state) {
    Goal goal = problem.goal();
    return state.positionM().minus(goal.positionM()).largest() <= goal.toleranceM() + 1e-7
        && state.velocityMps().largest() <= goal.toleranceMps() + 1e-7
        && (!goal.atRest() || rounded(state).equals(rounded(State.atRest(state.positionM()))));
  }

  private static State rounded(State state) {
    return new State(
        rounded(state.positionM()),
        rounded(state.velocityMps()),
        rounded(state.accelerationMps2()),
        rounded(state.jerkMps3()));
  }

  /** The odd scale keeps lattice values away from the halfway points. */
  private static Vec3 rounded(Vec3 vector) {
    return Vec3.of(axis -> Math.rint(vector.get(axis) * 10_000 * Math.PI));
  }
}
