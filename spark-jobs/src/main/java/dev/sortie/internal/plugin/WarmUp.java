package dev.sortie.internal.plugin;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Limits;
import dev.sortie.internal.plugin.outside.OutsidePlanner;
import dev.sortie.internal.study.Attempt;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Scenarios;
import dev.sortie.internal.study.Variant;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a planner untimed until the JIT has compiled it. The measure is work done, and not the wall
 * clock, so a busy machine warms up for longer. Run times themselves are no guide: they change with
 * the scenario and with the machine's other load.
 */
final class WarmUp {
  /** The JIT is done once it has been nearly idle for this much of the planner's CPU time. */
  private static final double QUIET_MS = 150;

  private static final double QUIET_SHARE = 0.2;
  private static final double MOST_CPU_MS = 5000;
  private static final int MOST_RUNS = 20_000;
  private static final int PROGRAM_RUNS = 8;

  /** For a planner that mostly waits. */
  private static final double MOST_SECONDS = 20;

  private static final double RUN_SECONDS = 1;

  /** The first runs each have a new world, so that the compiler sees every kind of branch. */
  private static final int FIRST_WORLDS = 8;

  private static final int LATER_RUNS_A_WORLD = 100;

  /** Where scenarios are slow to make, the last one serves for the rest. */
  private static final double MOST_MAKING_MS = 1500;

  private final Watchdog watchdog;
  private final Scenarios scenarios;
  private final Variant variant;
  private final Messages.WarmUp request;
  private @Nullable Scenario<?, ?> last;
  private double makingMs;

  WarmUp(Watchdog watchdog, Scenarios scenarios, Variant variant, Messages.WarmUp request) {
    this.watchdog = watchdog;
    this.scenarios = scenarios;
    this.variant = variant;
    this.request = request;
  }

  /** Returns the number of runs. */
  int run(PlannerEntry planner) {
    if (OutsidePlanner.of(planner).isPresent()) {
      return runProgram(planner);
    }
    long endNanos = System.nanoTime() + (long) (MOST_SECONDS * 1e9);
    JvmThreads jvm = watchdog.clock.jvm;
    LongSupplier work = watchdog.clock.of(planner);
    long firstWorkNanos = work.getAsLong();
    long workNanos = firstWorkNanos;
    long compilerNanos = jvm.compilerNanos();
    double wallMs = 0;
    double nextLookMs = 0;
    int runs = 0;
    while (runs < MOST_RUNS && System.nanoTime() < endNanos && !watchdog.isStuck()) {
      wallMs += runOnce(planner, runs++);
      if (wallMs < nextLookMs) {
        // Clocks are read seldom, or the JIT would be busy compiling that.
        continue;
      }
      jvm.awaitCompilers();
      long nowNanos = work.getAsLong();
      // A planner that waits, as for a server, may never use a stretch of CPU time.
      double stretchMs = Math.max((nowNanos - workNanos) / 1e6, wallMs / 10);
      if (stretchMs >= QUIET_MS) {
        long compiledNanos = jvm.compilerNanos() - compilerNanos;
        if (compiledNanos / 1e6 < QUIET_SHARE * stretchMs
            || (nowNanos - firstWorkNanos) / 1e6 > MOST_CPU_MS) {
          break;
        }
        compilerNanos += compiledNanos;
        workNanos = nowNanos;
        wallMs = 0;
      }
      nextLookMs = wallMs + QUIET_MS / 8;
    }
    return runs;
  }

  /** Its compiler, if it has one, cannot be watched. The first runs fill caches and load code. */
  private int runProgram(PlannerEntry planner) {
    double laterMs = 0;
    int runs = 0;
    while (runs < PROGRAM_RUNS && laterMs < QUIET_MS && !watchdog.isStuck()) {
      double wallMs = runOnce(planner, runs);
      laterMs += runs++ == 0 ? 0 : wallMs;
    }
    return runs;
  }

  /** Returns the planner's wall time. One that ignores its budget still has the study's limit. */
  private double runOnce(PlannerEntry planner, int run) {
    Scenario<?, ?> scenario = scenario(run);
    Limits real = variant.limits();
    Limits brief =
        new Limits(real.expansions(), real.memoryMb(), Math.min(RUN_SECONDS, real.seconds()));
    // No timed run has a negative repeat, so those seeds are the warm-up's own.
    long seed =
        variant.runSeed(request.scenario(), request.isConfined() ? request.repeat() : -1 - run);
    if (watchdog.handOver(scenario, planner, () -> variant.caseKeys(scenario, seed)).isPresent()) {
      return 0;
    }
    Budget budget = new Budget(brief, seed, watchdog.clock::threadNanos);
    Attempt<?, ?> attempt = new Attempt<>(scenario, planner, budget);
    Attempt.Ending ending = watchdog.plan(attempt, planner, real.seconds());
    if (run < FIRST_WORLDS) {
      // Classes that the check loads later would make the JIT throw compiled code away.
      Watchdog.check(attempt, ending);
    }
    return ending.effort().wallMs();
  }

  private Scenario<?, ?> scenario(int run) {
    if (last == null || makingMs < MOST_MAKING_MS) {
      long startNanos = System.nanoTime();
      // Two large worlds need not fit at once.
      last = null;
      try {
        last = request.isConfined() ? asked() : spare(run);
      } catch (InputException e) {
        last = asked();
      }
      makingMs += (System.nanoTime() - startNanos) / 1e6;
    }
    return last;
  }

  private Scenario<?, ?> asked() {
    return scenarios.get(request.variant(), request.scenario());
  }

  /** None that is timed, or a planner that remembers its answers would seem to need no time. */
  private Scenario<?, ?> spare(int run) {
    int pairs = variant.pairsPerWorld();
    int ahead = Math.min(run, FIRST_WORLDS + run / LATER_RUNS_A_WORLD);
    return scenarios.spare(request.variant(), request.scenario() / pairs + ahead, run % pairs);
  }
}
