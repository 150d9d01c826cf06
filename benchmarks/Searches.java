import com.sun.management.ThreadMXBean;
import dev.sortie.api.Budget;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Scenarios;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Scanner;

/**
 * Runs one search of a study for each line "variant scenario planner", and answers with a line of
 * JSON. It calls only what the first release has too, so that it runs on either jar.
 */
public final class Searches {
  private static final List<String> PLACE = List.of("x_nmi", "y_nmi", "altitude_ft", "minute");

  private Searches() {}

  /** Takes a study, and changes to it. */
  public static void main(String[] words) {
    List<String> changes = List.of(words).subList(1, words.length);
    Study study = Study.load(words[0], changes, Catalog.withoutPlugins());
    Scenarios scenarios = new Scenarios(study);
    Scanner lines = new Scanner(System.in, StandardCharsets.UTF_8);
    while (lines.hasNext()) {
      int variant = lines.nextInt();
      Scenario<?, ?> scenario = scenarios.get(variant, lines.nextInt());
      System.out.println(run(scenario, study.variants().get(variant), lines.next()));
    }
  }

  private static String run(Scenario<?, ?> scenario, Variant variant, String name) {
    PlannerEntry entry =
        variant.planners().stream().filter(each -> each.name().equals(name)).findAny().get();
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long collectedMs = collectedMs();
    long allocated = threads.getCurrentThreadAllocatedBytes();
    RunResult result = scenario.run(entry, new Budget(variant.limits()));
    allocated = threads.getCurrentThreadAllocatedBytes() - allocated;
    return "[\"%s\", %s, %s, %s, %s, %s, %s]"
        .formatted(
            result.status().label(),
            result.cost(),
            result.effort().expansions(),
            result.effort().cpuMs() + (collectedMs() - collectedMs),
            result.effort().peakBytes(),
            allocated,
            result.route().stream().map(Searches::place).toList().hashCode());
  }

  private static List<Double> place(Map<String, Object> point) {
    return PLACE.stream()
        .map(key -> point.get(key) instanceof Number value ? value.doubleValue() : 0.0)
        .toList();
  }

  private static long collectedMs() {
    return ManagementFactory.getGarbageCollectorMXBeans().stream()
        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
        .sum();
  }
}
