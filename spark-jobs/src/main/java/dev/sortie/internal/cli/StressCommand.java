package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.steer.stress.Catch;
import dev.sortie.internal.steer.stress.Stress;
import dev.sortie.internal.study.Metric;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "stress",
    description =
        "Searches a study's ranges for where a planner fails or is worst, and writes those cases.")
final class StressCommand extends Subcommand {
  private static final int MOST_SCENARIOS = 1_000_000;

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = "--planner",
      required = true,
      paramLabel = "NAME",
      description = "One of the study's, but not its baseline.")
  private String planner = "";

  @Option(
      names = "--metric",
      paramLabel = "METRIC",
      description = "cost_ratio, the default, or speedup or expansion_ratio.")
  private String metricName = Metric.COST_RATIO.label();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Scenarios to try, shrinking aside. Default: 400.")
  private int scenarios = 400;

  @Option(names = "--json", description = "Prints what DIR/stress.json holds, on one line.")
  private boolean json;

  @Override
  public Integer call() {
    Metric metric = Metric.named(metricName, "--metric");
    if (scenarios < 1 || scenarios > MOST_SCENARIOS) {
      throw new InputException("--runs", "must be from 1 to " + MOST_SCENARIOS);
    }
    RunOptions.Loaded loaded = options.load(this);
    Stress stress = new Stress(loaded.study(), planner, metric, scenarios);
    Catch found;
    try (ProgressLine progress = new ProgressLine(err(), "Scenarios")) {
      found = stress.run(loaded.plugins(), options.folder, options.master, progress);
    }
    out().print(json ? Json.write(found.keys(), false) + "\n" : text(found, metric));
    out().flush();
    err()
        .println(
            "The cases and their pictures are listed in " + ReportCommand.page(options.folder));
    return 0;
  }

  private static String text(Catch found, Metric metric) {
    TextTable table =
        new TextTable(2, "case", "status", metric.label(), "found at", "features", "at first");
    for (Catch.Entry entry : found.entries()) {
      table.add(
          entry.file(),
          entry.status(),
          Double.isNaN(entry.ratio()) ? null : entry.ratio(),
          entry.foundAt(),
          entry.features(),
          entry.featuresAtFirst());
    }
    return table.text() + String.join("\n", found.sentences()) + "\n";
  }
}
