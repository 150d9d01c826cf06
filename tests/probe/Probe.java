package example;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** The example's search with a random greed, and some work around it that its setting names. */
public final class Probe implements PlannerProvider<FlightProblem, FlightRoute> {
  private static final long BURN_NANOS = 300_000_000;
  private static final String BURN =
      "import sys, time\n"
          + "for line in sys.stdin:\n"
          + "  end = time.process_time() + 0.3\n"
          + "  while time.process_time() < end: pass\n"
          + "  print(flush=True)";

  private final Set<List<?>> seen = new HashSet<>();
  private Process server;

  @Override
  public String name() {
    return "probe";
  }

  @Override
  public String description() {
    return "Shows how it is run";
  }

  @Override
  public Class<FlightProblem> problemType() {
    return FlightProblem.class;
  }

  @Override
  public void setUp(Settings settings) throws IOException {
    switch (settings.text("work")) {
      case "set-up" -> burn();
      case "server" -> server = python();
      case "no-model" -> throw new IOException("model.onnx is missing");
      default -> {}
    }
  }

  @Override
  public Planner<FlightProblem, FlightRoute> create(Settings settings) {
    String work = settings.text("work", "none");
    return (problem, budget) -> {
      double greed = 3 + 5 * new Random(budget.seed()).doubles(2).sum() / 2;
      budget.report("greed", greed);
      budget.report("seed", (double) budget.seed());
      budget.report("build", Build.number());
      budget.report("=é & list", List.of(1.0, Double.NaN));
      // None of these may reach the run's own columns.
      budget.report("cpu_ms", -1);
      budget.report("steps_cpu_ms", -1);
      budget.report("cost_bound", List.of(1.0));
      budget.report("seen_before", seen.add(List.of(problem.start(), problem.goal())) ? 0 : 1);
      Outcome<FlightRoute> found = new GreedyPlanner(greed).plan(problem, budget);
      try {
        work(work, found, budget);
      } catch (IOException | InterruptedException e) {
        throw new IllegalStateException(e);
      }
      return found;
    };
  }

  private void work(String work, Outcome<FlightRoute> found, Budget budget)
      throws IOException, InterruptedException {
    switch (work) {
      case "thread" -> {
        Thread thread = new Thread(Probe::burn);
        thread.start();
        thread.join();
      }
      case "child" -> {
        Process child = ask(python());
        child.getOutputStream().close();
        child.waitFor();
      }
      case "wrapper" -> {
        ask(new ProcessBuilder("sh", "-c", "python3 -S -c \"$0\"; true", BURN).start())
            .destroyForcibly()
            .waitFor();
      }
      case "server" -> ask(server);
      case "rare-crash" -> {
        // The timed run's seed is not among these.
        if (budget.seed() % 7 == 0) {
          Runtime.getRuntime().halt(1);
        }
      }
      case "late" -> {
        budget.improved(found, 1);
        Thread.sleep((long) (1200 * budget.limits().seconds()));
        budget.improved(Outcome.noRoute("too late to count"), 2);
      }
      case "sleep" -> Thread.sleep(BURN_NANOS / 1_000_000);
      case "anytime" -> {
        budget.improved(found, 1);
        while (true) {
          budget.expand();
        }
      }
      case "deaf" -> {
        budget.improved(found, 1);
        Thread.sleep(Long.MAX_VALUE);
      }
      default -> {}
    }
  }

  private static Process python() throws IOException {
    return new ProcessBuilder("python3", "-S", "-c", BURN).start();
  }

  private static Process ask(Process python) throws IOException {
    python.getOutputStream().write('\n');
    python.getOutputStream().flush();
    python.getInputStream().read();
    return python;
  }

  private static void burn() {
    var threads = ManagementFactory.getThreadMXBean();
    long endNanos = threads.getCurrentThreadCpuTime() + BURN_NANOS;
    while (threads.getCurrentThreadCpuTime() < endNanos) {
      Thread.onSpinWait();
    }
  }
}
