package dev.sortie.internal.pipeline;

import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.pipeline.Messages.Orders;
import dev.sortie.internal.pipeline.Messages.Turn;
import dev.sortie.internal.plugin.Worker;
import dev.sortie.internal.results.RouteRow;
import dev.sortie.internal.results.RunRow;
import dev.sortie.internal.results.ScenarioRow;
import dev.sortie.internal.results.SolutionRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Solution;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Every wanted planner on each scenario of a slice in turn, as table rows. */
final class SliceRun {
  /** What has not begun by then is handed back, so that a crash loses little. */
  private static final double MOST_SECONDS = 5;

  /** Within a scenario, rows that have waited so long are sent ahead. */
  private static final double MOST_WAIT_SECONDS = 2;

  private static final int MOST_ROWS = 100_000;

  private final Bench bench;
  private final Dispatch dispatch;
  private final int index;
  private final Variant variant;
  private long waitingSinceNanos;

  SliceRun(Study study, Bench bench, Dispatch dispatch) {
    this.bench = bench;
    this.dispatch = dispatch;
    index = dispatch.rest.variant();
    variant = study.variants().get(index);
  }

  /** Returns the driver's next orders. */
  Orders run() throws IOException, InterruptedException {
    long startNanos = System.nanoTime();
    double warmUpBefore = bench.warmUpSeconds();
    try {
      double seconds;
      do {
        runScenario(dispatch.rest.from(), dispatch.rest.first());
        seconds = (System.nanoTime() - startNanos) / 1e9 - (bench.warmUpSeconds() - warmUpBefore);
      } while (dispatch.rest.size() > 0
          && !dispatch.care.isSuspect()
          && seconds < MOST_SECONDS
          && dispatch.rows.size() < MOST_ROWS);
      return dispatch.finish();
    } catch (Dispatch.OvertakenException e) {
      return e.orders;
    }
  }

  private void runScenario(int scenario, long wanted) throws IOException, InterruptedException {
    Map<Integer, List<Seat.Timed>> unwritten = new TreeMap<>();
    IntStream.range(0, variant.planners().size())
        .filter(planner -> (wanted >> planner & 1) != 0)
        .forEach(planner -> unwritten.put(planner, new ArrayList<>()));
    List<Integer> planners = List.copyOf(unwritten.keySet());
    Map<String, Object> features = Map.of();
    Random random = new Random(new SplittableRandom(variant.seed() + scenario).nextLong());
    try {
      List<Integer> prepared = shuffled(planners, random);
      prepared.removeIf(
          planner ->
              IntStream.range(0, variant.repeats())
                  .allMatch(repeat -> verdict(planner, repeat) != null));
      features =
          bench.prepare(
              index,
              scenario,
              prepared,
              (wanted & 1) != 0,
              planner -> announce(Turn.preparing(planner)));
      waitingSinceNanos = System.nanoTime();
      for (int repeat = 0; repeat < variant.repeats(); repeat++) {
        for (int planner : shuffled(planners, random)) {
          List<Seat.Timed> runs = Objects.requireNonNull(unwritten.get(planner));
          runs.add(run(scenario, planner, repeat));
          // A planner's repeats are written together, so that none is ever missing.
          if (runs.size() == variant.repeats()) {
            addRuns(scenario, wanted, planner, runs, features);
            unwritten.remove(planner);
          }
        }
      }
    } catch (InputException | Worker.UnmadeException e) {
      // One world with no room for a pair must not end a night's study.
      String reason = "the scenario cannot be made: " + e.getMessage();
      RunResult failure = RunResult.failed(Status.ERROR, reason, RunResult.Effort.uncounted(0));
      Seat.Timed failed = new Seat.Timed(failure, RunRow.Timing.NONE);
      for (int planner : unwritten.keySet()) {
        addRuns(
            scenario, wanted, planner, Collections.nCopies(variant.repeats(), failed), features);
      }
    }
  }

  private Seat.Timed run(int scenario, int planner, int repeat)
      throws IOException, InterruptedException {
    RunResult verdict = verdict(planner, repeat);
    if (verdict != null) {
      return new Seat.Timed(verdict, RunRow.Timing.NONE);
    }
    announce(new Turn(planner, repeat));
    sendAheadIfDue();
    return bench.run(index, scenario, planner, repeat);
  }

  /** What stands for a run that would end the executor. */
  private @Nullable RunResult verdict(int planner, int repeat) {
    Map<Turn, RunResult> condemned = dispatch.care.condemned();
    return condemned.getOrDefault(
        new Turn(planner, repeat), condemned.get(Turn.preparing(planner)));
  }

  private void announce(Turn turn) throws IOException, InterruptedException {
    if (dispatch.care.isSuspect()) {
      dispatch.sendAhead(turn);
    }
  }

  private void sendAheadIfDue() throws IOException, InterruptedException {
    if (System.nanoTime() - waitingSinceNanos > MOST_WAIT_SECONDS * 1e9
        && dispatch.rows.size() > 0) {
      dispatch.sendAhead(null);
      waitingSinceNanos = System.nanoTime();
    }
  }

  /** The first to run finds cold caches, so no planner may always be first. */
  private static List<Integer> shuffled(List<Integer> planners, Random random) {
    List<Integer> order = new ArrayList<>(planners);
    Collections.shuffle(order, random);
    return order;
  }

  /** A scenario's own row goes with those of its baseline. */
  private void addRuns(
      int scenario,
      long wanted,
      int planner,
      List<Seat.Timed> repeats,
      Map<String, Object> features) {
    int world = scenario / variant.pairsPerWorld();
    if (planner == 0) {
      dispatch.rows.add(
          Table.SCENARIOS,
          new ScenarioRow(
              variant.name(),
              scenario,
              world,
              scenario % variant.pairsPerWorld(),
              variant.caseName(world),
              features));
    }
    boolean isWhole = Long.bitCount(wanted) == variant.planners().size();
    boolean isSideBySide = planner == 0 ? isWhole : (wanted & 1) != 0;
    String name = variant.planners().get(planner).name();
    for (int repeat = 0; repeat < repeats.size(); repeat++) {
      RunResult result = repeats.get(repeat).result();
      RunResult.Effort effort = result.effort();
      dispatch.planningSeconds += effort.wallMs() / 1000;
      dispatch.rows.add(
          Table.RUNS,
          new RunRow(
              variant.name(),
              scenario,
              world,
              name,
              result.status(),
              result.reason(),
              result.cost(),
              counted(effort.expansions()),
              counted(effort.generated()),
              effort.cpuMs(),
              effort.wallMs(),
              counted(effort.peakBytes()),
              isSideBySide,
              result.measures(),
              repeat,
              variant.runSeed(scenario, repeat),
              result.extras().cutOffBy(),
              repeats.get(repeat).timing(),
              result.extras().ownMeasures(),
              result.extras().output()));
      for (Solution solution : result.solutions()) {
        dispatch.rows.add(
            Table.SOLUTIONS, new SolutionRow(variant.name(), scenario, name, solution, repeat));
      }
      for (int step = 0; step < result.route().size(); step++) {
        dispatch.rows.add(
            Table.ROUTES,
            new RouteRow(variant.name(), scenario, name, step, result.route().get(step), repeat));
      }
    }
    dispatch.rest = dispatch.rest.without(planner);
  }

  private static @Nullable Long counted(long count) {
    return count < 0 ? null : count;
  }
}
