package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.formats.map.MovingAiPairs;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.multirotor.keys.Layout;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.List;

/** The pairs of a Moving AI scenario file that are free for the vehicle. None is used twice. */
final class ListedPairs {
  private final List<MultirotorProblem> problems = new ArrayList<>();
  private final boolean shuffle;

  ListedPairs(Settings keys, InputFiles files, Task task, World world) {
    if (!task.layout().isMap() || task.start().isPresent() || task.goalM().isPresent()) {
      throw keys.error("file", "needs world.map, and a start and goal that are not given");
    }
    shuffle = keys.flag("shuffle", true);
    Vec3 cells = Vec3.of(axis -> Math.rint(world.sizeM().get(axis) / world.resolutionM()));
    for (MovingAiPairs.Pair pair :
        Layout.readFile(keys, files, (name, bytes) -> MovingAiPairs.read(name, bytes, cells))) {
      State start = State.atRest(task.gridPoint(pair.start()));
      MultirotorProblem problem = task.problemOnLattice(world, start, task.gridPoint(pair.goal()));
      if (problem.map().isFree(start.positionM())
          && problem.map().isFree(problem.goal().positionM())) {
        problems.add(problem);
      }
    }
  }

  void requireEnough(long scenarios) {
    if (scenarios > problems.size()) {
      throw new InputException(
          "pairs.file",
          "has %d pairs that are free for this vehicle, but worlds x pairs_per_world is %d"
              .formatted(problems.size(), scenarios));
    }
  }

  /** The problems by scenario number. Files run from easy to hard, so a study samples them. */
  List<MultirotorProblem> inOrder(long seed) {
    if (!shuffle) {
      return problems;
    }
    List<MultirotorProblem> shuffled = new ArrayList<>();
    for (int index : new Draws(seed, 0, "order", 0).order(problems.size())) {
      shuffled.add(problems.get(index));
    }
    return shuffled;
  }
}
