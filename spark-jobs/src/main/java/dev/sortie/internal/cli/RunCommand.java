package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.claims.Reckoning;
import dev.sortie.internal.pipeline.StudyRun;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.report.Report;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Study;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs or resumes a study, and reports its comparison.")
final class RunCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "A study file, or a bundled study's name.")
  private String source = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The results folder: a path, or a URL that Hadoop knows.")
  private String folder = "";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master. Default: local[*].")
  private @Nullable String master;

  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  @SuppressWarnings("serial") // Spark sends the errand only to this study's executors.
  public Integer call() throws InterruptedException {
    if (folder.isBlank()) {
      throw new InputException("--out", "is empty");
    }
    VectorModule.load();
    Plugins plugins = new Plugins(options.plugins);
    plugins.warnings().forEach(warning -> err().println("Warning: " + warning));
    Study study = Study.load(source, options.changes, plugins.catalog());
    printAccounts(study.files());
    Optional<StudyRun.Finished> finished;
    try (ProgressLine progress = new ProgressLine(err())) {
      finished = new StudyRun(study, plugins, folder, master).run(progress, RunCommand::report);
    }
    if (finished.isEmpty()) {
      return Main.FAILED;
    }
    Findings findings = finished.get().findings();
    Results results = Results.open(folder);
    folder = results.location();
    Reckoning reckoning = new Reckoning(study, results, findings.byVariant());
    out().print(new FindingsText(study, findings, reckoning).text());
    out().flush();
    Warnings.of(findings).forEach(warning -> err().println("Warning: " + warning));
    err().println("The tables are in " + folder);
    finishReport(finished.get().isErrandDone());
    return 0;
  }

  private static void report(Results results) {
    new Report(results, Warnings::of).write(0);
  }

  /** The study is finished and stored by now, so nothing that goes wrong here may fail it. */
  private void finishReport(boolean isWritten) {
    try {
      if (!isWritten) {
        report(Results.open(folder));
      }
      err().println("The report is " + ReportCommand.page(folder));
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      String cause = e instanceof IllegalStateException ? e.getMessage() : e.toString();
      err().println("Warning: no report was written; the report command tries again. " + cause);
    }
  }
}
