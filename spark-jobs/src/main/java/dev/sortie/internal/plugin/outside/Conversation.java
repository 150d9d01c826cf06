package dev.sortie.internal.plugin.outside;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Limits;
import dev.sortie.api.Outcome;
import dev.sortie.internal.domain.Wire;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.replan.InvalidPlanException;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** sortie's side of the protocol. A failure is thrown as it would be by a planner in Java. */
final class Conversation<P, R> {
  /** What a process may use beyond its set-up and its world, before its limit on memory counts. */
  private static final long SPARE_BYTES = 64 << 20;

  private static final Limits NO_LIMITS = new Limits(Long.MAX_VALUE, 0, Double.POSITIVE_INFINITY);

  final Child child;

  private final Wire<P, R> wire;
  private final LongSupplier clock;
  private WeakReference<Object> world = new WeakReference<>(null);
  private @Nullable P waiting;
  private Map<String, Object> caseKeys = Map.of();
  private @Nullable Outcome<R> best;
  private boolean hasChildren;
  private long setUpBytes;
  private long worldBytes;
  private long runStartNanos;

  /** The clock's last reading, and how much of it went into taking problems over within a run. */
  private long cpuNanos;

  private long unbilledNanos;

  /** What the clock is to read for an improvement, since the planner has gone on meanwhile. */
  private @Nullable Long pinnedNanos;

  Conversation(Wire<P, R> wire, Child child, LongSupplier clock) {
    this.wire = wire;
    this.child = child;
    this.clock = clock;
  }

  void setUp(Map<String, Object> message) {
    expect("hello");
    child.send(message, List.of());
    expect("ready");
    setUpBytes = child.family.residentBytes();
  }

  synchronized long cpuNanos() {
    if (pinnedNanos != null) {
      return pinnedNanos;
    }
    cpuNanos = Math.max(cpuNanos, clock.getAsLong());
    return cpuNanos - unbilledNanos;
  }

  void beginRun(P problem, Map<String, Object> keys) {
    caseKeys = keys;
    child.output.take();
    handOver(problem);
    runStartNanos = System.nanoTime();
  }

  @SuppressWarnings("ReferenceEquality") // Worlds are too large to compare.
  private void handOver(P problem) {
    if (world.get() != wire.worldOf(problem)) {
      Wire.WorldMessage parts = wire.world(problem);
      Map<String, Object> message = Trees.map("type", "world");
      message.putAll(parts.keys());
      message.put(
          "arrays",
          parts.arrays().stream()
              .map(a -> Trees.with(a.keys(), "bytes", a.bytes().length))
              .toList());
      child.send(message, parts.arrays());
      world = new WeakReference<>(wire.worldOf(problem));
      // A client may make a byte of each bit, and the memory of the last world may not have gone
      // yet.
      long bytes = 16 * parts.arrays().stream().mapToLong(array -> array.bytes().length).sum();
      worldBytes = Math.max(worldBytes, bytes);
    }
    Map<String, Object> message = Trees.map("type", "problem", "case", caseKeys);
    message.putAll(wire.problem(problem));
    child.send(message, List.of());
    expect("ready");
    waiting = problem;
  }

  @SuppressWarnings("ReferenceEquality") // Each step of a closed loop is a new problem.
  Outcome<R> plan(P problem, Budget budget) {
    if (waiting != problem) {
      long beforeNanos = cpuNanos();
      handOver(problem);
      unbilledNanos += cpuNanos() - beforeNanos;
    }
    waiting = null;
    best = null;
    Limits limits = budget.limits();
    double seconds = Math.max(0, limits.seconds() - (System.nanoTime() - runStartNanos) / 1e9);
    child.send(
        Trees.map(
            "type",
            "go",
            "seed",
            budget.seed(),
            "seconds",
            seconds,
            "expansions",
            limits.expansions()),
        List.of());
    return listen(problem, budget, cpuNanos - unbilledNanos);
  }

  private Outcome<R> listen(P problem, Budget budget, long startCpuNanos) {
    long mostBytes =
        setUpBytes + worldBytes + SPARE_BYTES + (long) (budget.limits().memoryMb() * (1 << 20));
    InvalidPlanException fault = null;
    while (true) {
      Map<?, ?> message = next();
      if (message == null) {
        if (child.family.holdsMoreThan(mostBytes)) {
          child.close();
          budget.allocate(Long.MAX_VALUE);
        }
        continue;
      }
      count(message, budget);
      if ("report".equals(message.get("type")) && message.get("value") instanceof Number value) {
        budget.report(String.valueOf(message.get("name")), value.doubleValue());
      } else if ("improved".equals(message.get("type"))) {
        try {
          improve(outcome(problem, message), message, budget, startCpuNanos);
        } catch (InvalidPlanException e) {
          // The rest of the run's messages must still be read.
          String which = "solution " + budget.solutions().size() + ": ";
          fault = fault == null ? new InvalidPlanException(which + e.getMessage()) : fault;
        }
      } else if (fault != null
          && List.of("route", "no_route", "limit").contains("" + message.get("type"))) {
        throw fault;
      } else {
        return end(problem, message, budget);
      }
    }
  }

  /** The planner has held its count against the limits itself, so this throws at none. */
  private static void count(Map<?, ?> message, Budget budget) {
    if (message.get("expansions") instanceof Number total) {
      Budget more = new Budget(NO_LIMITS, 1, () -> 0);
      more.expand(total.longValue() - budget.expansions());
      budget.absorb(more);
    }
  }

  private synchronized void improve(
      Outcome<R> outcome, Map<?, ?> message, Budget budget, long startCpuNanos) {
    // The planner's own reading lacks its live children, so with those a late one is the better.
    hasChildren = best == null ? child.hasChildren() : hasChildren;
    best = outcome;
    if (!hasChildren && message.get("cpu_s") instanceof Number used) {
      pinnedNanos = startCpuNanos + (long) (used.doubleValue() * 1e9);
    }
    budget.improved(
        outcome, message.get("setting") instanceof Number setting ? setting.doubleValue() : 0);
    pinnedNanos = null;
  }

  private Outcome<R> end(P problem, Map<?, ?> message, Budget budget) {
    Object type = message.get("type");
    if ("route".equals(type)) {
      return outcome(problem, message);
    } else if ("no_route".equals(type) && best != null) {
      // A Python function that only reports its improvements returns None.
      return best;
    } else if ("no_route".equals(type)) {
      return Outcome.noRoute(Objects.toString(message.get("reason"), "the planner found none"));
    } else if ("error".equals(type)) {
      throw new InputException("", String.valueOf(message.get("reason")));
    } else if ("limit".equals(type)) {
      // Each of these throws as it does for a planner in Java.
      switch (String.valueOf(message.get("limit"))) {
        case "expansions" -> budget.expand(Long.MAX_VALUE);
        case "memory" -> budget.allocate(Long.MAX_VALUE);
        default -> awaitTimeLimit(budget);
      }
    }
    throw lose(message);
  }

  /** The planner's clock may run a little ahead. */
  private static void awaitTimeLimit(Budget budget) {
    for (int ms = 0; ms < 100; ms++) {
      budget.checkTime();
      LockSupport.parkNanos(1_000_000);
    }
  }

  private Outcome<R> outcome(P problem, Map<?, ?> message) {
    if (message.get("fault") instanceof String fault) {
      throw new InvalidPlanException(fault);
    }
    return Outcome.solved(wire.route(problem, message));
  }

  private void expect(String type) {
    Map<?, ?> message = null;
    while (message == null) {
      message = next();
    }
    if (!type.equals(message.get("type"))) {
      throw lose(message);
    }
  }

  private @Nullable Map<?, ?> next() {
    try {
      return child.next();
    } catch (InterruptedException e) {
      throw new IllegalStateException("interrupted", e);
    }
  }

  /** After a message out of turn, nothing more that the process says can be trusted. */
  private InputException lose(Map<?, ?> message) {
    try (child) {
      return new InputException("", child.explain(message));
    } catch (InterruptedException e) {
      throw new IllegalStateException("interrupted", e);
    }
  }
}
