package dev.sortie.multirotor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WorldTest {
  @Test
  void onlyWhatAProblemComesWithIsKept() {
    World world =
        new World(
            Vec3.ZERO,
            new Vec3(4, 4, 0),
            0.25,
            List.of(new Box(new Vec3(2, 2, 0), new Vec3(3, 3, 0))));
    Vehicle vehicle =
        new Vehicle(Control.ACCELERATION, List.of(4.0), 2, 2, 0.5, 16, 0, false, Optional.empty());
    MultirotorProblem problem =
        new MultirotorProblem(
            world, vehicle, State.atRest(Vec3.ZERO), new Goal(new Vec3(1, 1, 0), 0, true));
    List<Object> before = List.of(problem.map(), world.map(0.77), world.index());
    world.keepOnlyFor(problem.vehicle());
    assertThat(problem.map()).isSameAs(before.get(0));
    assertThat(world.map(0.77)).isNotSameAs(before.get(1));
    assertThat(world.index()).isNotSameAs(before.get(2));
  }
}
