package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.check.TrajectoryCheck;
import dev.sortie.internal.multirotor.path.PathPlanners;
import dev.sortie.internal.multirotor.replan.Replanner;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Polyline;
import dev.sortie.multirotor.Replanning;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PathPlannersTest {
  private static final Planner<MultirotorProblem, Polyline> GRID =
      new PathPlanners.GridAStar().create(Settings.of(Map.of()));
  private static final Planner<MultirotorProblem, Polyline> THETA =
      new PathPlanners.ThetaStar().create(Settings.of(Map.of()));
  private static final Vehicle POINT = vehicle(0, false);

  private static Vehicle vehicle(double clearanceM, boolean planar) {
    return new Vehicle(
        Control.PATH, List.of(4.0), 2, 2, 0.5, 16, clearanceM, planar, Optional.empty());
  }

  /** Cubes of one cell, in a world of 9 x 8 cells that is flat or 4 high. */
  private static World cubes(Random random, boolean isFlat) {
    Vec3 size = new Vec3(9, 8, isFlat ? 0 : 4);
    List<Box> boxes = new ArrayList<>();
    for (int i = 0; i < (isFlat ? 16 : 70); i++) {
      Vec3 low = Vec3.of(axis -> Math.floor(random.nextDouble() * size.get(axis)));
      boxes.add(new Box(low, low.plus(new Vec3(1, 1, isFlat ? 0 : 1))));
    }
    return new World(Vec3.ZERO, size, 1, boxes);
  }

  private static Vec3 centre(Random random, World world) {
    return Vec3.of(
        a -> a < world.dimensions() ? random.nextInt((int) world.sizeM().get(a)) + 0.5 : 0);
  }

  private static double cost(MultirotorProblem problem, Outcome<Polyline> outcome) {
    if (outcome.route().isEmpty()) {
      return Problems.NONE;
    }
    TrajectoryCheck check = new TrajectoryCheck(problem, outcome.route().get());
    assertThat(check.fault()).isEmpty();
    return check.totals().cost();
  }

  /** Clips the line against each box in turn. */
  private static boolean touches(World world, Vec3 from, Vec3 to) {
    for (Box box : world.obstacles()) {
      double first = 0;
      double last = 1;
      for (int axis = 0; axis < world.dimensions(); axis++) {
        double step = to.get(axis) - from.get(axis);
        double one = (box.minM().get(axis) - 1e-9 - from.get(axis)) / step;
        double other = (box.maxM().get(axis) + 1e-9 - from.get(axis)) / step;
        first = Math.max(first, Math.min(one, other));
        last = Math.min(last, Math.max(one, other));
      }
      if (first <= last) {
        return true;
      }
    }
    return false;
  }

  private static double dijkstra(World world, Vec3 start, Vec3 goal) {
    Map<Vec3, Double> settled = new HashMap<>();
    PriorityQueue<Map.Entry<Vec3, Double>> open = new PriorityQueue<>(Map.Entry.comparingByValue());
    open.add(Map.entry(start, 0.0));
    Box bounds = new Box(Vec3.ZERO, world.sizeM());
    while (!open.isEmpty()) {
      Map.Entry<Vec3, Double> at = open.remove();
      for (int i = settled.putIfAbsent(at.getKey(), at.getValue()) == null ? 0 : 27; i < 27; i++) {
        Vec3 step = new Vec3(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1);
        Vec3 next = at.getKey().plus(step);
        if (bounds.nearest(next).equals(next) && !touches(world, at.getKey(), next)) {
          open.add(Map.entry(next, at.getValue() + step.length()));
        }
      }
    }
    return settled.getOrDefault(goal, Problems.NONE);
  }

  @Test
  void aLineIsFreeIfItTouchesNoCell() {
    Random random = new Random(1);
    int free = 0;
    for (int i = 0; i < 200; i++) {
      World world = cubes(random, i % 2 == 0);
      for (int line = 0; line < 100; line++) {
        // Lines between centres go through corners exactly.
        Vec3 from = centre(random, world);
        Vec3 to =
            line % 2 == 0
                ? centre(random, world)
                : Vec3.of(a -> random.nextDouble() * world.sizeM().get(a));
        assertThat(world.map(0).isFree(from, to)).isEqualTo(!touches(world, from, to));
        free += world.map(0).isFree(from, to) ? 1 : 0;
      }
    }
    assertThat(free).isBetween(2000, 18_000);
  }

  @Test
  void gridAStarCostsWhatDijkstraDoesAndThetaStarNoMore() {
    Random random = new Random(2);
    int shorter = 0;
    for (int i = 0; i < 200; i++) {
      World world = cubes(random, i % 4 > 0);
      Vec3 start = centre(random, world);
      Vec3 goal = centre(random, world);
      if (world.map(0).isFree(start)) {
        MultirotorProblem problem = Problems.restToRest(world, POINT, start, goal);
        double gridM = cost(problem, GRID.plan(problem, Problems.budget()));
        double thetaM = cost(problem, THETA.plan(problem, Problems.budget()));
        assertThat(gridM).isCloseTo(dijkstra(world, start, goal), within(1e-6));
        assertThat(thetaM)
            .isBetween(
                Double.isFinite(gridM) ? goal.minus(start).length() - 1e-9 : gridM, gridM + 1e-6);
        shorter += thetaM < gridM - 1e-6 ? 1 : 0;
      }
    }
    assertThat(shorter).isGreaterThan(40);
  }

  @Test
  void endsMayBeAnywhereAndTheGoalARegion() {
    Random random = new Random(3);
    int solved = 0;
    for (int i = 0; i < 300; i++) {
      World cubes = cubes(random, i % 2 == 0);
      World world = new World(Vec3.ZERO, cubes.sizeM(), 0.7, cubes.obstacles().subList(0, 8));
      Vec3 start = Vec3.of(axis -> random.nextDouble() * world.sizeM().get(axis));
      Vec3 goal = Vec3.of(axis -> random.nextDouble() * world.sizeM().get(axis));
      MultirotorProblem problem =
          new MultirotorProblem(
              world, vehicle(0.1, i % 5 == 0), State.atRest(start), new Goal(goal, i % 3, true));
      double gridM = cost(problem, GRID.plan(problem, Problems.budget()));
      assertThat(cost(problem, THETA.plan(problem, Problems.budget())))
          .isLessThanOrEqualTo(gridM + 1e-6);
      solved += Double.isFinite(gridM) ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(130);
  }

  @Test
  void aLongLegIsReplannedAroundWhatComesIntoSight() {
    World world =
        new World(
            Vec3.ZERO, Problems.at(40, 10), 0.25, List.of(), List.of(Problems.box(20, 3, 21, 7)));
    MultirotorProblem problem =
        Problems.restToRest(world, POINT, Problems.at(1, 5), Problems.at(39, 5));
    Outcome<Polyline> seen =
        new Replanner(problem, new Replanning(1, 1, 5), Problems.budget()).fly(() -> THETA);
    assertThat(cost(problem, seen)).isBetween(38.5, 40.0);
    Outcome<Polyline> blind =
        new Replanner(problem, new Replanning(1, 1, 1), Problems.budget()).fly(() -> THETA);
    assertThat(blind.reason()).contains("had not shown");
  }
}
