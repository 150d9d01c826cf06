package dev.sortie.internal.multirotor;

import static dev.sortie.internal.multirotor.Problems.NONE;
import static dev.sortie.internal.multirotor.Problems.PAPER;
import static dev.sortie.internal.multirotor.Problems.at;
import static dev.sortie.internal.multirotor.Problems.box;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.OccupancyMap;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CollisionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lattice-astar",
        "local-multires-fixed",
        "local-multires-variable",
        "mra-star",
        "coarse-astar",
        "virtual-astar"
      })
  void noPrimitiveCrossesAWallOneCellThickAtTopSpeed(String planner) {
    State flatOut = new State(at(1, 0.5), at(4, 0), Vec3.ZERO, Vec3.ZERO);
    Goal beyond = new Goal(at(57, 0.5), 0.5, true);
    // A step at top speed covers 40 cells, and a coarse one 320. The wall takes every phase.
    for (double x = 6; x < 50; x += 2.65) {
      World world = new World(Vec3.ZERO, at(60, 1), 0.05, List.of(box(x, 0, x + 0.05, 2)));
      assertThat(Problems.cost(new MultirotorProblem(world, PAPER, flatOut, beyond), planner))
          .as("wall at %s", x)
          .isEqualTo(NONE);
    }
    World open = Problems.world(at(60, 1));
    assertThat(Problems.cost(new MultirotorProblem(open, PAPER, flatOut, beyond), planner))
        .isLessThan(NONE);
  }

  @ParameterizedTest
  @EnumSource(value = Control.class, mode = EnumSource.Mode.EXCLUDE, names = "PATH")
  void noControlSlipsThroughCellsThatMeetOnlyAtTheirCorners(Control control) {
    List<Box> diagonal = new ArrayList<>();
    for (double x = 0; x < 8; x += 0.25) {
      diagonal.add(box(x, 7.75 - x, x + 0.25, 8 - x));
    }
    Vehicle vehicle = Problems.vehicle(control, 2, 1, 1, 1, 10, 0);
    State start = State.atRest(at(1, 1));
    Goal goal = new Goal(at(6, 6), 1, false);
    World walled = new World(Vec3.ZERO, at(8, 8), 0.25, diagonal);
    World open = Problems.world(at(8, 8));
    assertThat(Problems.cost(new MultirotorProblem(walled, vehicle, start, goal), "lattice-astar"))
        .isEqualTo(NONE);
    assertThat(Problems.cost(new MultirotorProblem(open, vehicle, start, goal), "lattice-astar"))
        .isLessThan(NONE);
  }

  @Test
  void theMapBlocksAllWithinTheClearanceAndAtMostACellMore() {
    Random random = new Random(1);
    Vec3 originM = new Vec3(-3.3, 100.1, 2);
    for (double clearanceM : new double[] {0, 0.07, 0.5, 1.3}) {
      List<Box> boxes = new ArrayList<>();
      for (int i = 0; i < 6; i++) {
        Vec3 low = originM.plus(Vec3.of(axis -> random.nextDouble(-2, 9)));
        double most = i % 2 * 4;
        boxes.add(new Box(low, low.plus(Vec3.of(axis -> random.nextDouble() * most))));
      }
      OccupancyMap map = new World(originM, new Vec3(8, 8, 8), 0.1, boxes).map(clearanceM);
      for (int i = 0; i < 20_000; i++) {
        Vec3 point = originM.plus(Vec3.of(axis -> random.nextDouble(8)));
        double gapM =
            boxes.stream()
                .mapToDouble(b -> b.nearest(point).minus(point).length())
                .min()
                .orElseThrow();
        if (gapM <= clearanceM || gapM > clearanceM + 0.1 * Math.sqrt(3) + 1e-4) {
          assertThat(map.isFree(point)).as("%s", point).isEqualTo(gapM > clearanceM);
        }
      }
    }
  }

  @Test
  void routesWithClearancePassTheCheck() {
    for (int seed = 0; seed < 12; seed++) {
      Vehicle vehicle = Problems.vehicle(Control.ACCELERATION, 4, 2, 2, 0.5, 16, 0.1 + 0.05 * seed);
      MultirotorProblem problem = Problems.random(seed, vehicle, new Vec3(8, 6, 2), 6);
      MultirotorProblem loose =
          new MultirotorProblem(problem.world(), PAPER, problem.start(), problem.goal());
      assertThat(Problems.cost(problem, "lattice-astar"))
          .as("seed %d", seed)
          .isGreaterThanOrEqualTo(Problems.cost(loose, "lattice-astar"));
    }
  }
}
