package dev.sortie.internal.cli;

import dev.sortie.internal.pipeline.StudyRun;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.steer.tune.Tuner;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "tune",
    description =
        "Searches the settings under a study's tune key, and tests the best on fresh worlds.")
final class TuneCommand extends Subcommand {
  @Mixin private RunOptions options = new RunOptions();

  @Option(names = "--json", description = "Prints what DIR/tune.json holds, on one line.")
  private boolean json;

  @Override
  public Integer call() throws InterruptedException {
    RunOptions.Loaded loaded = options.load(this);
    Optional<Tuner.Outcome> outcome;
    try (ProgressLine progress = new ProgressLine(err(), "Runs")) {
      outcome =
          new Tuner(loaded.study(), loaded.plugins(), options.folder, options.master)
              .run(
                  progress,
                  (best, folder) ->
                      RunCommand.run(
                          new StudyRun(best, loaded.plugins(), folder, options.master),
                          this,
                          json ? new PrintWriter(Writer.nullWriter()) : out()));
    }
    if (outcome.isEmpty()) {
      return Main.FAILED;
    }
    if (json) {
      out().println(Json.write(outcome.get().keys(), false));
    } else {
      out().print(outcome.get().isFound() ? "\n" : "");
      outcome.get().sentences().forEach(out()::println);
    }
    outcome.get().warnings().forEach(this::warn);
    err().println("The search's report is " + ReportCommand.page(options.folder));
    if (!outcome.get().isFound()) {
      return Main.NOT_FOUND;
    }
    err().println("The study with those settings is best.yaml, beside it.");
    return 0;
  }
}
