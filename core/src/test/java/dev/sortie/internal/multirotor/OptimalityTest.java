package dev.sortie.internal.multirotor;

import static dev.sortie.internal.multirotor.Problems.NONE;
import static dev.sortie.internal.multirotor.Problems.at;
import static dev.sortie.internal.multirotor.Problems.box;
import static dev.sortie.internal.multirotor.Problems.vehicle;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Edges;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** lattice-astar and its heuristics against a plain Dijkstra search of the whole lattice. */
class OptimalityTest {
  static Stream<Arguments> lattices() {
    Vec3 cube = new Vec3(2, 1.5, 1.25);
    return Stream.of(
        Arguments.of(vehicle(Control.VELOCITY, 2, 2, 1, 0.5, 16, 0), at(8, 6), 12),
        Arguments.of(vehicle(Control.VELOCITY, 1, 1, 1, 0.25, 2, 0), cube, 6),
        Arguments.of(vehicle(Control.ACCELERATION, 2, 2, 2, 0.5, 16, 0), at(6, 4), 12),
        Arguments.of(vehicle(Control.ACCELERATION, 2, 2, 1, 1, 0.5, 0), at(9, 6), 6),
        Arguments.of(vehicle(Control.ACCELERATION, 0.9, 1.5, 1.5, 0.6, 3, 0), cube, 6),
        Arguments.of(vehicle(Control.JERK, 1, 1, 1, 1, 10, 0), at(5, 4), 12),
        Arguments.of(vehicle(Control.JERK, 1, 1, 1, 1, 1, 0), new Vec3(3.5, 2.5, 0.5), 4),
        Arguments.of(vehicle(Control.SNAP, 2, 1, 1, 1, 10, 0), at(10, 6), 12),
        Arguments.of(vehicle(Control.SNAP, 1, 1, 1, 0.8, 2, 0), new Vec3(3, 1.5, 0.25), 8));
  }

  @ParameterizedTest
  @MethodSource("lattices")
  void equalsDijkstraAndNoHeuristicOverestimates(Vehicle vehicle, Vec3 sizeM, int seeds) {
    int solved = 0;
    for (int seed = 0; seed < seeds; seed++) {
      MultirotorProblem problem = Problems.random(seed, vehicle, sizeM, 3);
      PlainGraph plain = new PlainGraph(problem);
      double optimum = plain.costToGo(problem.start());
      solved += optimum < NONE ? 1 : 0;
      Lattice lattice = new Lattice(problem, Problems.budget());
      List<Long> states = reachable(lattice);
      assertThat(states.size()).as("states, seed %d", seed).isEqualTo(plain.size());
      for (HeuristicKind kind : HeuristicKind.values()) {
        if (kind.isDefinedFor(problem) && kind != HeuristicKind.LQMT_CENTRE) {
          String what = kind + ", seed " + seed;
          assertThat(Problems.cost(problem, "lattice-astar", "heuristic", kind.label()))
              .as(what)
              .isCloseTo(optimum, within(1e-9));
          assertThat(
                  Problems.cost(problem, "lattice-astar", "heuristic", kind.label(), "weight", 1.5))
              .as(what)
              .isBetween(optimum - 1e-9, 1.5 * optimum + 1e-9);
          Heuristic heuristic = kind.create(lattice, Problems.budget());
          assertThat(states)
              .as(what)
              .allMatch(s -> heuristic.estimate(s) <= plain.costToGo(lattice.unpack(s)) + 1e-7);
        }
      }
    }
    assertThat(solved).as("worlds with a route").isPositive();
  }

  @ParameterizedTest
  @MethodSource("lattices")
  void theObstacleBoundNeverExceedsTheTrueCostAsItRises(Vehicle vehicle, Vec3 sizeM, int seeds) {
    for (int seed = 0; seed < seeds / 2; seed++) {
      assertObstacleBound(Problems.random(seed, vehicle, sizeM, 6), 6000);
    }
  }

  /**
   * The finest maps are searched in blocks. A wall to the ceiling shows in plan, and a low one not.
   */
  @ParameterizedTest
  @CsvSource({
    "VELOCITY, 0, 0.004, false",
    "ACCELERATION, 0, 0.25, false",
    "ACCELERATION, 1, 0.025, false",
    "ACCELERATION, 1, 0.25, true",
    "JERK, 0, 0.25, false",
    "SNAP, 0, 0.25, false"
  })
  void theObstacleBoundSeesAWall(Control control, double heightM, double cellM, boolean planar) {
    double push = control == Control.ACCELERATION ? 2 : 1;
    double tauS = control.order() > 2 ? 1 : 0.5;
    List<Double> limits = List.of(control == Control.SNAP ? 2.0 : 1.0, push, 1.0);
    Vehicle vehicle =
        new Vehicle(control, limits, push, push, tauS, 100, 0, planar, Optional.empty());
    double scale = control == Control.SNAP ? 2 : 1;
    List<Box> walls =
        List.of(
            new Box(new Vec3(2 * scale, 0, 0), new Vec3(2.5 * scale, 3.5 * scale, heightM)),
            new Box(new Vec3(3 * scale, 1, 0), new Vec3(3.25 * scale, 5 * scale, heightM / 4)));
    World world =
        new World(
            Vec3.ZERO,
            new Vec3(5 * scale, 5 * scale, heightM),
            cellM,
            heightM > 0 ? walls : walls.subList(0, 1));
    Vec3 fromM = new Vec3(scale, scale, heightM / 2);
    MultirotorProblem problem =
        Problems.restToRest(world, vehicle, fromM, fromM.plus(at(3 * scale, 0)));
    assertThat(assertObstacleBound(problem, cellM < 0.1 ? 600_000 : 6000)).isGreaterThan(1.01);
  }

  @Test
  void theObstacleBoundDoesNotFloodTheWorldForAStartThatIsWalledIn() {
    Box[] walls = {
      box(144, 144, 156, 145), box(144, 155, 156, 156),
      box(144, 144, 145, 156), box(155, 144, 156, 156)
    };
    MultirotorProblem problem =
        Problems.restToRest(
            Problems.world(at(300, 300), walls), Problems.PAPER, at(150, 150), at(270, 270));
    Budget budget = Problems.budget();
    assertThat(
            Problems.planner("lattice-astar", "heuristic", "obstacles")
                .plan(problem, budget)
                .route())
        .isEmpty();
    // The world's states in plan take 230 MB.
    assertThat(budget.peakBytes()).isLessThan(50 << 20);
  }

  /** Returns by what factor it has raised the start's estimate. */
  private static double assertObstacleBound(MultirotorProblem problem, int asks) {
    PlainGraph plain = new PlainGraph(problem);
    Lattice lattice = new Lattice(problem, Problems.budget());
    List<Long> states = reachable(lattice);
    double[] costs = states.stream().mapToDouble(s -> plain.costToGo(lattice.unpack(s))).toArray();
    Heuristic heuristic = HeuristicKind.OBSTACLES.create(lattice, Problems.budget());
    for (int asked = 0; asked < asks + 3 * costs.length; asked++) {
      long state = states.get(asked % costs.length);
      if (!(heuristic.estimate(state) <= costs[asked % costs.length] + 1e-7)) {
        throw new AssertionError("too high at " + lattice.unpack(state) + " in " + problem);
      }
    }
    return heuristic.estimate(Lattice.START)
        / HeuristicKind.AUTO.create(lattice, Problems.budget()).estimate(Lattice.START);
  }

  private static List<Long> reachable(Lattice lattice) {
    UniformSuccessors successors = new UniformSuccessors(lattice);
    Edges edges = new Edges();
    List<Long> states = new ArrayList<>(List.of(Lattice.START));
    Set<Long> seen = new HashSet<>(states);
    for (int i = 0; i < states.size(); i++) {
      successors.list(states.get(i), 0, edges);
      for (int edge = 0; edge < edges.size(); edge++) {
        if (successors.isFree(edge) && seen.add(edges.end(edge))) {
          states.add(edges.end(edge));
        }
      }
    }
    return states;
  }
}
