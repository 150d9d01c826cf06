import dev.sortie.api.Budget;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;

/**
 * Runs a built-in planner for the rivals of tune and stress. A line has a study, a planner's index,
 * a number of worlds and any changes, between tabs. It is answered with each run's cost and
 * expansions, or for an index of -1 with each case, as JSON.
 */
public final class Tried {
  private Tried() {}

  /** Serves standard input. */
  public static void main(String[] none) {
    Scanner lines = new Scanner(System.in, StandardCharsets.UTF_8);
    while (lines.hasNextLine()) {
      List<String> words = List.of(lines.nextLine().split("\t", -1));
      Study study =
          Study.load(words.get(0), words.subList(3, words.size()), Catalog.withoutPlugins());
      Variant variant = study.variants().get(0);
      int planner = Integer.parseInt(words.get(1));
      List<Object> answers = new ArrayList<>();
      for (int world = 0; world < Integer.parseInt(words.get(2)); world++) {
        Scenario<?, ?> scenario = variant.world(world).apply(0);
        if (planner < 0) {
          answers.add(scenario.caseKeys());
        } else {
          RunResult run =
              scenario.run(variant.planners().get(planner), new Budget(variant.limits()));
          answers.add(Arrays.asList(run.cost(), run.effort().expansions()));
        }
      }
      System.out.println(Json.write(answers, false));
    }
  }
}
