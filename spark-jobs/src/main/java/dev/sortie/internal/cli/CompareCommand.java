package dev.sortie.internal.cli;

import dev.sortie.internal.results.Json;
import dev.sortie.internal.steer.compare.Comparison;
import dev.sortie.internal.steer.compare.Tolerances;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = "Pairs two results folders by scenario, and exits 4 if a planner got worse.")
final class CompareCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "OLD", description = "The results before a change.")
  private String before = "";

  @Parameters(
      index = "1",
      paramLabel = "NEW",
      description = "Those of the same scenarios after it.")
  private String after = "";

  @Option(
      names = "--tolerate",
      paramLabel = "METRIC=SHARE",
      description =
          "How much worse is no regression; 'any' for no limit. Repeatable. Default: success=0, cost=0.001, expansions=0.05 and speed=0.05.")
  private List<String> tolerated = new ArrayList<>();

  @Option(names = "--json", description = "Prints one JSON object, and not Markdown.")
  private boolean json;

  @Override
  public Integer call() {
    Comparison comparison = new Comparison(before, after, new Tolerances(tolerated));
    out().print(json ? Json.write(comparison.keys(), false) + "\n" : comparison.markdown());
    return comparison.hasRegression() ? Main.REGRESSION : 0;
  }
}
