package dev.sortie.internal.pipeline;

import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.plugin.Worker;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** One task: every wanted planner on each scenario in turn, as table rows. */
final class SliceRun {
  /** A task hands back what it has not begun by then, so that a crash loses little. */
  private static final double MOST_SECONDS = 4;

  /** Within a scenario, rows that have waited so long are sent ahead. */
  private static final double MOST_WAIT_SECONDS = 2;

  private static final int MOST_ROUTE_ROWS = 100_000;

  private final Bench bench;
  private final Slice slice;
  private final Variant variant;
  private final Batch batch;
  private final Map<Table, List<Column>> columns = new EnumMap<>(Table.class);
  private long sentNanos = System.nanoTime();

  SliceRun(Study study, Bench bench, Slice slice) {
    this.bench = bench;
    this.slice = slice;
    variant = study.variants().get(slice.variant);
    batch = new Batch(slice, false);
    Table.GROWING.forEach(table -> columns.put(table, table.columns(study.domain())));
  }

  Batch run() throws IOException, InterruptedException {
    long startNanos = System.nanoTime();
    double warmUpBefore = bench.warmUpSeconds();
    while (batch.rest.size() > 0
        && batch.taskSeconds - batch.warmUpSeconds < MOST_SECONDS
        && batch.rows(Table.ROUTES).size() < MOST_ROUTE_ROWS) {
      runScenario(batch.rest.from);
      batch.rest = slice.between(batch.rest.from + 1, slice.to);
      batch.scenarios++;
      batch.taskSeconds = (System.nanoTime() - startNanos) / 1e9;
      batch.warmUpSeconds = bench.warmUpSeconds() - warmUpBefore;
    }
    return batch;
  }

  private void runScenario(int scenario) throws IOException, InterruptedException {
    List<Integer> planners =
        IntStream.range(0, variant.planners().size())
            .filter(planner -> (slice.planners >> planner & 1) != 0)
            .boxed()
            .toList();
    Map<Integer, List<Seat.Timed>> unwritten = new TreeMap<>();
    planners.forEach(planner -> unwritten.put(planner, new ArrayList<>()));
    Map<String, Object> features = Map.of();
    Random random = new Random(new SplittableRandom(variant.seed() + scenario).nextLong());
    try {
      features = bench.prepare(slice.variant, scenario, shuffled(planners, random));
      for (int repeat = 0; repeat < variant.repeats(); repeat++) {
        for (int planner : shuffled(planners, random)) {
          sendAheadIfDue();
          List<Seat.Timed> runs = Objects.requireNonNull(unwritten.get(planner));
          runs.add(bench.run(slice.variant, scenario, planner, repeat));
          // A planner's repeats are written together, so that none is ever missing.
          if (runs.size() == variant.repeats()) {
            addRuns(scenario, planner, runs, features);
            unwritten.remove(planner);
          }
        }
      }
    } catch (InputException | Worker.UnmadeException e) {
      // One world with no room for a pair must not end a night's study.
      String reason = "the scenario cannot be made: " + e.getMessage();
      RunResult failure = RunResult.failed(Status.ERROR, reason, RunResult.Effort.uncounted(0));
      Seat.Timed failed = new Seat.Timed(failure, Map.of());
      for (int planner : unwritten.keySet()) {
        addRuns(scenario, planner, Collections.nCopies(variant.repeats(), failed), features);
      }
    }
  }

  private void sendAheadIfDue() throws IOException, InterruptedException {
    if (System.nanoTime() - sentNanos > MOST_WAIT_SECONDS * 1e9
        && !batch.rows(Table.RUNS).isEmpty()) {
      Courier.send(batch.takeRows());
      sentNanos = System.nanoTime();
    }
  }

  /** A scenario's own row goes with those of its baseline. */
  private void addRuns(
      int scenario, int planner, List<Seat.Timed> repeats, Map<String, Object> features) {
    Map<String, Object> identity = Trees.map("variant", variant.name(), "scenario", scenario);
    identity.put("world", scenario / variant.pairsPerWorld());
    identity.put("pair", scenario % variant.pairsPerWorld());
    if (planner == 0) {
      identity.put("case_name", variant.caseName(scenario / variant.pairsPerWorld()));
      add(Table.SCENARIOS, identity, features);
    }
    boolean isWhole = Long.bitCount(slice.planners) == variant.planners().size();
    identity.put("side_by_side", planner == 0 ? isWhole : (slice.planners & 1) != 0);
    identity.put("timing_method", Table.TIMING_METHOD);
    identity.put("planner", variant.planners().get(planner).name());
    for (int repeat = 0; repeat < repeats.size(); repeat++) {
      identity.put("repeat", repeat);
      identity.put("seed", variant.runSeed(scenario, repeat));
      addRun(identity, repeats.get(repeat));
    }
  }

  /** The first to run finds cold caches, so no planner may always be first. */
  private static List<Integer> shuffled(List<Integer> planners, Random random) {
    List<Integer> order = new ArrayList<>(planners);
    Collections.shuffle(order, random);
    return order;
  }

  private void addRun(Map<String, Object> identity, Seat.Timed timed) {
    RunResult result = timed.result();
    batch.planningSeconds += result.effort().wallMs() / 1000;
    Map<String, Object> run = result.columns();
    run.putAll(timed.columns());
    add(Table.RUNS, identity, run);
    result.solutions().forEach(solution -> add(Table.SOLUTIONS, identity, solution));
    for (int step = 0; step < result.route().size(); step++) {
      identity.put("step", step);
      add(Table.ROUTES, identity, result.route().get(step));
    }
  }

  private void add(Table table, Map<String, Object> identity, Map<String, Object> values) {
    Map<String, Object> row = new HashMap<>(values);
    row.putAll(identity);
    batch.rows(table).add(Table.values(Objects.requireNonNull(columns.get(table)), row));
  }
}
