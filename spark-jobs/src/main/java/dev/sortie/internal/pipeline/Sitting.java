package dev.sortie.internal.pipeline;

import dev.sortie.api.InputException;
import dev.sortie.internal.results.Build;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.ResultsWriter;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Design;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** One command's work on a folder. It starts Spark, and a pass, only if there is work to do. */
final class Sitting implements Course.Stages {
  private final StudyRun run;
  private final ResultsWriter writer;
  private final Progress progress;
  private final BooleanSupplier stopped;
  private final Set<String> told = new HashSet<>();
  private @Nullable Pass pass;

  Sitting(StudyRun run, ResultsWriter writer, Progress progress, BooleanSupplier stopped) {
    this.run = run;
    this.writer = writer;
    this.progress = progress;
    this.stopped = stopped;
  }

  @Override
  public Optional<Findings> complete(Study part, long expectedScenarios)
      throws IOException, InterruptedException {
    Backlog backlog = new Backlog(part, writer.results());
    long done = part.scenarios() - backlog.scenarios();
    if (pass == null && done > 0 && (backlog.scenarios() > 0 || part.until().isEmpty())) {
      progress.note(
          done + " of " + part.scenarios() + " scenarios are already in " + run.folder() + ".");
    }
    if (backlog.scenarios() > 0) {
      Pass open = pass == null ? begin() : pass;
      long before = done - open.planned();
      open.plan(
          backlog,
          state -> {
            state
                .machines()
                .values()
                .forEach(mb -> Sizing.ofMachine(part, mb).ifPresent(this::warn));
            progress.update(before + state.planned(), expectedScenarios);
          },
          stopped);
    }
    return stopped.getAsBoolean() ? Optional.empty() : Optional.of(checked(part));
  }

  private Pass begin() throws IOException {
    if (writer.earlierPasses().stream().anyMatch(p -> !Build.commit().equals(p.get("commit")))) {
      warn("another build wrote earlier rows; study.json lists each pass.");
    }
    JavaSparkContext spark = run.spark();
    Sizing.ofContainers(run.study(), spark.getConf()).ifPresent(this::warn);
    Shipment shipment = new Shipment(run.study(), run.plugins(), writer.staging());
    pass = new Pass(run.study(), new Cluster(spark, shipment), writer);
    return pass;
  }

  private void warn(String warning) {
    if (told.add(warning)) {
      progress.note("Warning: " + warning);
    }
  }

  private Findings checked(Study part) throws IOException {
    Findings findings = findings(part);
    long runs = findings.summary().stream().mapToLong(SummaryRow::runs).sum();
    long all = Design.runs(part);
    if (runs != all) {
      throw new InputException(
          run.folder() + "/runs",
          "holds " + runs + " of the study's " + all + " runs; were rows removed from its files?");
    }
    return findings;
  }

  private Findings findings(Study part) throws IOException {
    Results results = writer.results().orElseThrow();
    if (Design.runs(part) >= SparkStatistics.LEAST_RUNS) {
      List<Design> designs = Design.all(part);
      Optional<Findings> found =
          SparkStatistics.of(run.spark(), designs, results, writer.staging());
      if (found.isPresent()) {
        return found.get();
      }
      progress.note(
          "The executors could not read " + run.folder() + ", so the driver sums up the runs.");
    }
    return Findings.of(part, results);
  }

  @Override
  public int worldsHeld() throws IOException {
    AtomicInteger worlds = new AtomicInteger();
    writer
        .results()
        .ifPresent(
            folder ->
                folder.read(
                    Table.RUN_KEYS, row -> worlds.accumulateAndGet(row.world() + 1, Math::max)));
    return worlds.get();
  }

  @Override
  public double secondsAScenario() {
    return pass == null ? 0 : pass.secondsAScenario();
  }

  @Override
  public void record(Map<String, Object> until) {
    writer.noteUntil(until);
  }

  /** Ends any pass, and brings study.json up to date. */
  void end() throws IOException {
    if (pass != null) {
      pass.end();
    } else if (!writer.earlierPasses().isEmpty()) {
      writer.restate();
    }
  }
}
