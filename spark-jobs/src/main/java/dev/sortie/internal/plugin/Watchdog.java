package dev.sortie.internal.plugin;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.api.Status;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.text.Text;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a planner that may never look at its budget. */
public final class Watchdog {
  /** Lets a planner that does watch its budget stop by itself. */
  private static final double GRACE_SECONDS = 1;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final ExecutorService runner =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(null, task, "sortie-planner", 8 << 20);
            thread.setDaemon(true);
            return thread;
          });
  private volatile long threadId;
  private volatile long startCpuNanos;
  private boolean stuck;

  /** Whether a planner is still running. Only ending the JVM stops it. */
  public boolean isStuck() {
    return stuck;
  }

  /** Plans on another thread, and gives up on it soon after the time limit. */
  public RunResult run(Scenario<?, ?> scenario, PlannerEntry planner, Limits limits) {
    Budget budget = new Budget(limits);
    long startNanos = System.nanoTime();
    Future<RunResult> result =
        runner.submit(
            () -> {
              threadId = Thread.currentThread().getId();
              startCpuNanos = THREADS.getCurrentThreadCpuTime();
              Thread.currentThread()
                  .setContextClassLoader(planner.provider().getClass().getClassLoader());
              return scenario.run(planner, budget);
            });
    Status status = Status.ERROR;
    String reason;
    try {
      return result.get((long) ((limits.seconds() + GRACE_SECONDS) * 1000), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      stuck = true;
      status = Status.TIME_LIMIT;
      reason = "did not return within the limit of " + Text.show(limits.seconds()) + " s";
    } catch (ExecutionException | InterruptedException e) {
      reason = "its answer could not be checked: " + e.getCause();
    }
    return RunResult.failed(
        status,
        reason,
        new RunResult.Effort(
            budget.expansions(),
            budget.generated(),
            budget.peakBytes(),
            Math.max(0, THREADS.getThreadCpuTime(threadId) - startCpuNanos) / 1e6,
            (System.nanoTime() - startNanos) / 1e6));
  }
}
