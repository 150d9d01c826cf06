package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.multirotor.check.TrajectoryCheck;
import dev.sortie.internal.multirotor.lattice.Edges;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.internal.multirotor.se3.BodySuccessors;
import dev.sortie.multirotor.Body;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The planners' ellipsoid test and the check's, against each other and against dense samples. */
class BodyTest {
  private static final Vehicle QUADROTOR =
      new Vehicle(
          Control.JERK,
          List.of(7.0, 10.0),
          50,
          25,
          0.2,
          1e4,
          0,
          false,
          Optional.of(new Body(0.35, 0.1)));

  @Test
  void bothAgreeWithSamplesOnRandomPrimitives() {
    Random random = new Random(1);
    int free = 0;
    int hit = 0;
    int refusedNeedlessly = 0;
    for (int trial = 0; trial < 400; trial++) {
      List<Box> obstacles = new ArrayList<>();
      for (int i = 0; i < 8; i++) {
        Vec3 low = Vec3.of(axis -> random.nextDouble(1, 3));
        double most = i % 2 * 0.3;
        obstacles.add(new Box(low, low.plus(Vec3.of(axis -> most * random.nextDouble()))));
      }
      State start =
          new State(
              new Vec3(2, 2, 2),
              Vec3.of(a -> random.nextInt(-4, 5)),
              Vec3.of(a -> 5 * random.nextInt(-2, 3)),
              Vec3.ZERO);
      World world = new World(Vec3.ZERO, new Vec3(4, 4, 4), 0.1, obstacles);
      var problem = new MultirotorProblem(world, QUADROTOR, start, new Goal(Vec3.ZERO, 9, false));
      Lattice lattice = new Lattice(problem, Problems.budget());
      BodySuccessors successors = new BodySuccessors(lattice);
      Edges edges = new Edges();
      successors.list(Lattice.START, 0, edges);
      int edge = random.nextInt(edges.size());
      List<Primitive> primitives = successors.primitives(edge);
      boolean passes =
          new TrajectoryCheck(problem, lattice.solved(primitives).route().orElseThrow())
              .fault()
              .isEmpty();
      double sampled = leastSampledNorm(primitives.get(0), obstacles);
      if (sampled <= 1 || sampled > 1.25) {
        assertThat(passes).as("the check, trial %d", trial).isEqualTo(sampled > 1);
      }
      assertThat(passes || !successors.isFree(edge)).as("the planner, trial %d", trial).isTrue();
      refusedNeedlessly += passes && !successors.isFree(edge) ? 1 : 0;
      free += passes ? 1 : 0;
      hit += passes ? 0 : 1;
    }
    assertThat(Math.min(free, hit)).isGreaterThan(60);
    assertThat(refusedNeedlessly).isLessThan(8);
  }

  /** Equation 19 of Liu et al., at many times and at a grid of points in each box. */
  private static double leastSampledNorm(Primitive primitive, List<Box> obstacles) {
    double least = Double.MAX_VALUE;
    for (int i = 0; i <= 60; i++) {
      Vec3 centre = primitive.positionM(0.2 * i / 60);
      Vec3 thrust = primitive.accelerationMps2(0.2 * i / 60).plus(new Vec3(0, 0, 9.81));
      for (Box box : obstacles) {
        Vec3 size = box.maxM().minus(box.minM());
        int points =
            box.nearest(centre).minus(centre).length() > 0.45 || size.length() == 0 ? 1 : 729;
        for (int k = 0; k < points; k++) {
          Vec3 share = new Vec3(k % 9, k / 9 % 9, k / 81).times(1 / 8.0);
          Vec3 w = Vec3.of(a -> box.minM().get(a) + size.get(a) * share.get(a)).minus(centre);
          double up = w.dot(thrust) / thrust.length();
          least =
              Math.min(
                  least, Math.sqrt((w.dot(w) - up * up) / (0.35 * 0.35) + up * up / (0.1 * 0.1)));
        }
      }
    }
    return least;
  }

  @Test
  void aPointThatIsClearOfBothEndsIsStillHit() {
    State start = new State(new Vec3(1, 2, 2), new Vec3(7, 0, 0), Vec3.ZERO, Vec3.ZERO);
    for (double aboveM : new double[] {0.098, 0.102}) {
      Vec3 point = new Vec3(1.61, 2, 2 + aboveM);
      World world = new World(Vec3.ZERO, new Vec3(4, 4, 4), 0.1, List.of(new Box(point, point)));
      var problem = new MultirotorProblem(world, QUADROTOR, start, new Goal(Vec3.ZERO, 9, false));
      Lattice lattice = new Lattice(problem, Problems.budget());
      BodySuccessors successors = new BodySuccessors(lattice);
      Edges edges = new Edges();
      successors.list(Lattice.START, 0, edges);
      int coast = 0;
      while (edges.cost(coast) > lattice.stepCost()) {
        coast++;
      }
      var route = lattice.solved(successors.primitives(coast)).route().orElseThrow();
      assertThat(new TrajectoryCheck(problem, route).fault().isEmpty()).isEqualTo(aboveM > 0.1);
      assertThat(successors.isFree(coast)).isEqualTo(aboveM > 0.1);
    }
  }
}
