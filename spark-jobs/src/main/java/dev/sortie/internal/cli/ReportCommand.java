package dev.sortie.internal.cli;

import dev.sortie.internal.report.Report;
import dev.sortie.internal.results.Results;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Writes DIR/report.html again, from the tables alone.")
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A results folder, finished or not.")
  private String folder = "";

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "The variant at which the page opens. Default: the first.")
  private @Nullable String variantName;

  @Override
  public Integer call() {
    Results results = Results.open(folder);
    Report report = new Report(results, Warnings::of);
    report.write(variantName == null ? 0 : variantIndex(report.variants(), variantName));
    out().println(page(results.location()));
    return 0;
  }

  /** Where a folder's report is. */
  static String page(String folder) {
    return folder + (folder.endsWith("/") ? "" : "/") + Results.REPORT;
  }
}
