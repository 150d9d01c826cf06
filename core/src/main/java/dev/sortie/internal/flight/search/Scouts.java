package dev.sortie.internal.flight.search;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Pace;
import dev.sortie.internal.flight.lattice.Step;
import dev.sortie.internal.flight.model.Mission;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Guesses whether time is too short, or by a few random walks whether hazards shut the start in. A
 * search forwards then ends at once, while one backwards would cross the world for nothing.
 */
final class Scouts {
  private static final int WALKS = 12;
  private static final int TRACKS_PER_WALK = 12;

  private Scouts() {}

  static boolean mayArrive(GridProblem problem, Lattice lattice) {
    return hasTime(problem.mission()) && getAway(problem, lattice);
  }

  private static boolean hasTime(Mission mission) {
    Node start = mission.start();
    Node goal = mission.goal();
    int cells = Math.max(Math.abs(goal.x() - start.x()), Math.abs(goal.y() - start.y()));
    int leastTicks = cells * Pace.of(mission).ticks(Pace.RING).get(0) / Pace.RING;
    return start.tick() + leastTicks <= mission.latestTick();
  }

  private static boolean getAway(GridProblem problem, Lattice lattice) {
    Random random = new Random(0);
    int lastTick = problem.mission().latestTick() - lattice.longestTicks();
    for (int walk = 0; walk < WALKS; walk++) {
      Node at = problem.mission().start();
      for (int i = 0; i < TRACKS_PER_WALK && at != null; i++) {
        if (at.tick() > lastTick) {
          return true;
        }
        at = next(problem, lattice.stepsFrom(at), at, random);
      }
      if (at != null) {
        return true;
      }
    }
    return false;
  }

  /** The end of some track that may be flown from a node. */
  private static @Nullable Node next(
      GridProblem problem, List<Step> steps, Node from, Random random) {
    int first = random.nextInt(steps.size() + 1);
    for (int i = 0; i < steps.size(); i++) {
      for (Track track : steps.get((first + i) % steps.size()).tracks()) {
        if (problem.units(from, track) < Pricer.FORBIDDEN) {
          return new Node(
              from.x() + track.dx,
              from.y() + track.dy,
              from.level() + track.dz,
              from.tick() + track.ticks);
        }
      }
    }
    return null;
  }
}
