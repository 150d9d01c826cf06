package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Budget;
import dev.sortie.api.LimitReachedException;
import dev.sortie.api.Limits;
import dev.sortie.api.Status;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Prints the speed and memory of 3-D acceleration search. It is not among the tests: run it with
 * {@code JAVA_TOOL_OPTIONS=-Xmx1g mvn -q -pl core test -Dtest=LatticeBenchmark}.
 */
class LatticeBenchmark {
  private static final int REPEATS = 3;
  private static final long WARM_UP_NANOS = 1_500_000_000;

  /** The papers' world size, with a detour so long that every search reaches its limit. */
  private static final World BUILDINGS =
      Problems.world(
          new Vec3(128, 128, 10),
          building(90, 10, 96, 120, 10),
          building(70, 40, 80, 60, 5),
          building(40, 72, 60, 90, 10),
          building(72, 80, 84, 100, 7),
          building(36, 30, 56, 50, 10));

  private static final MultirotorProblem TOWN =
      Problems.restToRest(
          BUILDINGS,
          Problems.vehicle(Control.ACCELERATION, 4, 2, 2, 0.5, 16, 1.5),
          new Vec3(64, 64, 2),
          new Vec3(110, 66, 6));

  private static Box building(double x0, double y0, double x1, double y1, double heightM) {
    return new Box(new Vec3(x0, y0, 0), new Vec3(x1, y1, heightM));
  }

  /** A room with one wall to fly over and one to fly under. */
  private static final MultirotorProblem ROOM =
      Problems.restToRest(
          Problems.world(
              new Vec3(12, 5, 4),
              building(3, 0, 4, 5, 2.5),
              new Box(new Vec3(7, 0, 1.5), new Vec3(8, 5, 4))),
          Problems.PAPER,
          new Vec3(0.625, 1.625, 0.625),
          new Vec3(11.125, 3.625, 3.125));

  @Test
  void expansionsPerSecond() {
    assertThat(BoxedAStar.cost(ROOM, Problems.budget()))
        .isEqualTo(Problems.cost(ROOM, "lattice-astar"));
    System.out.printf("Heap limit %d MB%n", Runtime.getRuntime().maxMemory() >> 20);
    System.out.println("world search expansions  per second (least to most)  counted MB");
    for (String search : List.of("1d", "lqmt", "boxed")) {
      measure("room", ROOM, search, 3_000_000);
      measure("town", TOWN, search, 200_000);
    }
    assertThat(measure("town", TOWN, "1d", 3_000_000).expansions()).isEqualTo(3_000_000);
    assertThat(measure("town", TOWN, "lqmt", 3_000_000).expansions()).isEqualTo(3_000_000);
  }

  /** Prints the median rate. It is in wall time, so that collecting garbage counts. */
  private static Budget measure(String world, MultirotorProblem problem, String search, int most) {
    Budget budget;
    long warmNanos = System.nanoTime() + WARM_UP_NANOS;
    do {
      budget = run(problem, search, 50_000);
    } while (System.nanoTime() < warmNanos);
    double[] rates = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      long startNanos = System.nanoTime();
      budget = run(problem, search, most);
      rates[i] = budget.expansions() * 1e9 / (System.nanoTime() - startNanos);
    }
    Arrays.sort(rates);
    System.out.printf(
        "%-5s %-6s %,10d %,11.0f (%,.0f to %,.0f) %,8d%n",
        world,
        search,
        budget.expansions(),
        rates[REPEATS / 2],
        rates[0],
        rates[REPEATS - 1],
        budget.peakBytes() >> 20);
    return budget;
  }

  private static Budget run(MultirotorProblem problem, String search, int most) {
    Budget budget = new Budget(new Limits(most, 1024, 600));
    try {
      if (search.equals("boxed")) {
        BoxedAStar.cost(problem, budget);
      } else {
        Problems.planner("lattice-astar", "heuristic", search).plan(problem, budget);
      }
    } catch (LimitReachedException e) {
      assertThat(e.status()).isEqualTo(Status.EXPANSION_LIMIT);
    }
    return budget;
  }
}
