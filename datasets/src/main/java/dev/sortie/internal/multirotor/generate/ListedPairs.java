package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Streams;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.WholeFile;
import dev.sortie.internal.formats.map.MovingAiPairs;
import dev.sortie.internal.formats.table.CsvTable;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.Encodings;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.multirotor.keys.Endpoints;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The pairs of a CSV file, or those of a Moving AI scenario file that are free for the vehicle. */
final class ListedPairs {
  private final List<MultirotorProblem> problems = new ArrayList<>();
  private final Task task;
  private final World world;
  private final boolean shuffle;

  ListedPairs(Settings keys, InputFiles files, Task task, World world) {
    if (task.start().isPresent() || task.goalM().isPresent()) {
      throw keys.error("file", "needs a start and goal that are not given");
    }
    this.task = task;
    this.world = world;
    boolean isBenchmark = WholeFile.parse(files, keys, "pairs", Use.TABLE, Set.of(), this::read);
    // A benchmark's pairs run from easy to hard, so a study samples them.
    shuffle = keys.flag("shuffle", isBenchmark);
  }

  private boolean read(WholeFile file) {
    String text = Encodings.decode(file.bytes(), file.name());
    boolean isBenchmark =
        text.matches("(?is)\\s*version\\s+\\d.*") || file.name().matches("(?is).*scen");
    if (isBenchmark) {
      readBenchmark(file);
    } else {
      readTable(file, text);
    }
    file.account().kept(problems.size(), "pairs");
    return isBenchmark;
  }

  private void readBenchmark(WholeFile file) {
    if (!task.layout().isMap()) {
      throw file.error("is a Moving AI scenario file, which needs world.map");
    }
    file.account().fact(Account.FORMAT, "Moving AI scenarios").fact(Account.UNITS, "cells");
    Vec3 cells = Vec3.of(axis -> Math.rint(world.sizeM().get(axis) / world.resolutionM()));
    for (MovingAiPairs.Pair pair : MovingAiPairs.read(file.name(), file.bytes(), cells)) {
      State start = State.atRest(task.gridPoint(pair.start()));
      MultirotorProblem problem = task.problemOnLattice(world, start, task.gridPoint(pair.goal()));
      if (problem.map().isFree(start.positionM())
          && problem.map().isFree(problem.goal().positionM())) {
        problems.add(problem);
      } else {
        file.account().skipped(1, "blocked for this vehicle");
      }
    }
  }

  private void readTable(WholeFile file, String text) {
    file.account().fact(Account.FORMAT, "CSV").fact(Account.UNITS, "m");
    List<String> known =
        Stream.of("start_", "goal_")
            .flatMap(
                end ->
                    Stream.of("x_m", "y_m", "z_m")
                        .limit(world.dimensions())
                        .map(axis -> end + axis))
            .toList();
    CsvTable table = CsvTable.read(file.name(), text, known);
    table.refuseOthers("(start|goal)(?!.*(name|id)$).+", known);
    for (CsvTable.Row row : table.rows()) {
      State start = State.atRest(position(row, "start_"));
      Vec3 goalM = position(row, "goal_");
      try {
        problems.add(Endpoints.requireUsable(task.problem(world, start, goalM)));
      } catch (InputException e) {
        throw new InputException(row.place(), String.valueOf(e.getMessage()));
      }
    }
  }

  /** The world's extent settles whether 1.500 is a metre and a half. */
  private Vec3 position(CsvTable.Row row, String end) {
    return Vec3.of(
        axis -> {
          double lowM = world.originM().get(axis);
          double highM = lowM + world.sizeM().get(axis);
          return axis < world.dimensions()
              ? row.number(end + "xyz".charAt(axis) + "_m", lowM, highM)
              : 0;
        });
  }

  int count() {
    return problems.size();
  }

  void requireEnough(long scenarios) {
    if (scenarios > problems.size()) {
      throw new InputException(
          "pairs.file",
          "has %d pairs that are free for this vehicle, but worlds x pairs_per_world is %d"
              .formatted(problems.size(), scenarios));
    }
  }

  /** The problems by scenario number. None is used twice. */
  List<MultirotorProblem> inOrder(long seed) {
    if (!shuffle) {
      return problems;
    }
    List<MultirotorProblem> shuffled = new ArrayList<>();
    for (int index : new Draws(Streams.chance(seed, 0, "order", 0)).order(problems.size())) {
      shuffled.add(problems.get(index));
    }
    return shuffled;
  }
}
