package dev.sortie.internal.cli;

import dev.sortie.internal.claims.Reckoning;
import dev.sortie.internal.pipeline.StudyRun;
import dev.sortie.internal.report.Report;
import dev.sortie.internal.results.Look;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.steer.Narrowing;
import dev.sortie.internal.study.Study;
import java.io.PrintWriter;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "run", description = "Runs or resumes a study, and reports its comparison.")
final class RunCommand extends Subcommand {
  @Mixin private RunOptions options = new RunOptions();

  @Override
  public Integer call() throws InterruptedException {
    RunOptions.Loaded loaded = options.load(this);
    if (loaded.study().tuning().isPresent()) {
      err()
          .println(
              "Note: run uses the planners' settings as they stand; the tune command searches them.");
    }
    StudyRun run = new StudyRun(loaded.study(), loaded.plugins(), options.folder, options.master);
    return run(run, this, out()).isPresent() ? 0 : Main.FAILED;
  }

  /** Runs a study for a command, and prints its comparison. Empty if a signal stopped it. */
  @SuppressWarnings("serial") // Spark sends the errand only to this study's executors.
  static Optional<Findings> run(StudyRun run, Subcommand to, PrintWriter out)
      throws InterruptedException {
    Optional<StudyRun.Finished> finished;
    try (ProgressLine progress = new ProgressLine(to.err(), "Scenarios")) {
      finished = run.run(Narrowing.of(run.study(), progress::note), progress, RunCommand::report);
    }
    if (finished.isEmpty()) {
      return Optional.empty();
    }
    Study study = finished.get().study();
    Findings findings = finished.get().findings();
    Results results = Results.open(run.folder());
    Reckoning reckoning = new Reckoning(study, results, findings.byVariant());
    out.print(new FindingsText(study, findings, reckoning).text());
    study.until().flatMap(it -> Look.conclusion(results.manifest(), it)).ifPresent(out::println);
    out.flush();
    Warnings.of(findings).forEach(to::warn);
    to.err().println("The tables are in " + results.location());
    finishReport(results, finished.get().isErrandDone(), to);
    return Optional.of(findings);
  }

  private static void report(Results results) {
    new Report(results, Warnings::of).write(0);
  }

  /** The study is finished and stored by now, so nothing that goes wrong here may fail it. */
  private static void finishReport(Results results, boolean isWritten, Subcommand to) {
    try {
      if (!isWritten) {
        report(Results.open(results.location()));
      }
      to.err().println("The report is " + ReportCommand.page(results.location()));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      String cause = e instanceof IllegalStateException ? e.getMessage() : e.toString();
      to.warn("no report was written; the report command tries again. " + cause);
    }
  }
}
