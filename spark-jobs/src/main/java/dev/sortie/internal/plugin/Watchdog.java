package dev.sortie.internal.plugin;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.api.Settings;
import dev.sortie.api.Status;
import dev.sortie.internal.study.Attempt;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.PluginPlanner;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs planners that may never look at their budget. Make it before any plug-in is loaded. */
public final class Watchdog {
  static final long SET_UP_SECONDS = 600;

  /** Lets a planner that does watch its budget stop by itself. */
  private static final double GRACE_SECONDS = 1;

  final PlannerClock clock;

  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(null, this::serve, "sortie-planner", 8 << 20);
  private boolean stuck;

  /** Starts the planning thread. */
  public Watchdog() {
    thread.setDaemon(true);
    thread.start();
    clock = new PlannerClock(thread);
  }

  private void serve() {
    while (true) {
      try {
        tasks.take().run();
      } catch (InterruptedException e) {
        // A planner left its thread interrupted, which must not reach the next.
      }
    }
  }

  /** Whether a planner is still running. Only ending the JVM stops it. */
  public boolean isStuck() {
    return stuck;
  }

  /** Lets a plug-in do its untimed work. */
  public SetUp setUp(PlannerEntry planner) {
    long startCpuNanos = clock.totalNanos();
    long startNanos = System.nanoTime();
    String fault = null;
    try {
      call(
          planner,
          () -> {
            planner.provider().setUp(Settings.of(planner.settings()));
            return planner;
          },
          SET_UP_SECONDS);
    } catch (TimeoutException e) {
      fault = "it did not end within " + SET_UP_SECONDS + " s";
    } catch (ExecutionException e) {
      fault = Attempt.describe(Objects.requireNonNullElse(e.getCause(), e));
    }
    double wallMs = (System.nanoTime() - startNanos) / 1e6;
    return new SetUp((clock.totalNanos() - startCpuNanos) / 1e6, wallMs, fault);
  }

  /** Plans and checks. {@code planned} is called between the two. */
  public RunResult run(
      Scenario<?, ?> scenario, PlannerEntry planner, Limits limits, long seed, Runnable planned) {
    Attempt<?, ?> attempt =
        new Attempt<>(scenario, planner, new Budget(limits, seed, clock.of(planner)));
    Attempt.Ending ending = plan(attempt, planner, limits.seconds());
    planned.run();
    return check(attempt, ending);
  }

  static RunResult check(Attempt<?, ?> attempt, Attempt.Ending ending) {
    try {
      return attempt.check(ending);
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      return RunResult.failed(
          Status.ERROR, "its answer could not be checked: " + e, ending.effort());
    }
  }

  /** Plans on the planning thread, and gives up on it soon after some seconds. */
  Attempt.Ending plan(Attempt<?, ?> attempt, PlannerEntry planner, double seconds) {
    try {
      return call(planner, attempt::plan, seconds + GRACE_SECONDS);
    } catch (TimeoutException e) {
      return attempt.abandon();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private <T> T call(PlannerEntry planner, Callable<T> work, double seconds)
      throws TimeoutException, ExecutionException {
    Object code =
        planner.provider() instanceof PluginPlanner<?, ?> plugin ? plugin.provider() : this;
    thread.setContextClassLoader(code.getClass().getClassLoader());
    FutureTask<T> task = new FutureTask<>(work);
    tasks.add(task);
    try {
      return task.get((long) (seconds * 1000), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      stuck = true;
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }
}
