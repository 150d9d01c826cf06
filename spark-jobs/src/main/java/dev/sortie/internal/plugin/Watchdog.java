package dev.sortie.internal.plugin;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Limits;
import dev.sortie.api.Settings;
import dev.sortie.api.Status;
import dev.sortie.internal.plugin.outside.OutsidePlanner;
import dev.sortie.internal.study.Attempt;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.PluginPlanner;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs planners that may never look at their budget. Make it before any plug-in is loaded. */
public final class Watchdog implements AutoCloseable {
  static final long SET_UP_SECONDS = 600;

  private static final long HAND_OVER_SECONDS = 120;

  /** Lets a planner that does watch its budget stop by itself. */
  private static final double GRACE_SECONDS = 1;

  final PlannerClock clock;

  private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(null, this::serve, "sortie-planner", 8 << 20);
  private boolean stuck;
  private @Nullable OutsidePlanner<?, ?> outside;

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

  /** Whether a planner is still running, or has lost its process. This JVM can then do no more. */
  public boolean isStuck() {
    return stuck || (outside != null && outside.isLost());
  }

  /** Lets a plug-in do its untimed work. */
  public SetUp setUp(PlannerEntry planner) {
    long startCpuNanos = clock.totalNanos();
    long startNanos = System.nanoTime();
    String fault = null;
    OutsidePlanner<?, ?> program = OutsidePlanner.of(planner).orElse(null);
    outside = program;
    try {
      call(
          planner,
          () -> {
            if (program == null) {
              planner.provider().setUp(Settings.of(planner.settings()));
            } else {
              program.start(planner.settings(), clock::childrenNanos);
            }
            return planner;
          },
          SET_UP_SECONDS);
    } catch (TimeoutException e) {
      fault = "it did not end within " + SET_UP_SECONDS + " s";
    } catch (ExecutionException e) {
      fault = describe(e);
    }
    double wallMs = (System.nanoTime() - startNanos) / 1e6;
    return new SetUp((clock.totalNanos() - startCpuNanos) / 1e6, wallMs, fault);
  }

  private static String describe(ExecutionException e) {
    Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
    return cause instanceof InputException ? "" + cause.getMessage() : Attempt.describe(cause);
  }

  /** Plans and checks. {@code planning} is told when the first begins, and when it ends. */
  public RunResult run(
      Scenario<?, ?> scenario,
      PlannerEntry planner,
      Limits limits,
      long seed,
      Supplier<Map<String, Object>> caseKeys,
      Consumer<Boolean> planning) {
    Optional<String> fault = handOver(scenario, planner, caseKeys);
    RunResult result;
    if (fault.isPresent()) {
      result = RunResult.failed(Status.ERROR, fault.get(), RunResult.Effort.uncounted(0));
    } else {
      planning.accept(true);
      Attempt<?, ?> attempt =
          new Attempt<>(scenario, planner, new Budget(limits, seed, clock.of(planner)));
      Attempt.Ending ending = plan(attempt, planner, limits.seconds());
      planning.accept(false);
      result = check(attempt, ending);
    }
    return outside == null ? result : outside.complete(result);
  }

  /** Gives a program its next problem, untimed. Returns why it did not take it. */
  Optional<String> handOver(
      Scenario<?, ?> scenario, PlannerEntry planner, Supplier<Map<String, Object>> caseKeys) {
    OutsidePlanner<?, ?> program = outside;
    if (program == null) {
      return Optional.empty();
    }
    try {
      call(
          planner,
          Executors.callable(() -> program.handOver(scenario, caseKeys.get())),
          HAND_OVER_SECONDS);
      return Optional.empty();
    } catch (TimeoutException e) {
      return Optional.of("it did not take its problem within " + HAND_OVER_SECONDS + " s");
    } catch (ExecutionException e) {
      program.end();
      return Optional.of("it did not take its problem: " + describe(e));
    }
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
      Attempt.Ending ending = attempt.abandon();
      close();
      return ending;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  /** Ends a program's process. */
  @Override
  public void close() {
    if (outside != null) {
      outside.end();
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
