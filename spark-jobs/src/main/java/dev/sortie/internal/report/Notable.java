package dev.sortie.internal.report;

import dev.sortie.api.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A run that is worth a look.
 *
 * @param at its scenario's position in the variant's arrays
 * @param kind why it was chosen
 * @param detail the figure or the reason that shows it
 */
record Notable(int planner, int at, String kind, String detail) {
  private static final int MOST_FAILURES = 4;
  private static final int MOST_OF_A_KIND = 2;

  /** A figure of each run; NaN where it has none. */
  private interface Figure {
    double of(int planner, int at);
  }

  /** A variant's worst runs of each kind, and then a typical one. */
  static List<Notable> of(VariantRuns runs) {
    List<Notable> found = new ArrayList<>(failures(runs));
    Figure dearer = (p, at) -> runs.costRatio(p, at) > 1.0001 ? runs.costRatio(p, at) : Double.NaN;
    found.addAll(
        greatest(runs, dearer, "Dearest route", r -> Ratio.digits(r, 4) + "× the baseline's cost"));
    found.addAll(
        greatest(
            runs,
            (p, at) -> -runs.speedup(p, at),
            "Lowest speedup",
            ratio -> Ratio.digits(-ratio, 3) + "× the baseline's speed"));
    found.addAll(
        greatest(runs, runs::timeMs, "Longest run", ms -> Ratio.digits(ms, 3) + " ms of CPU time"));
    typical(runs).ifPresent(found::add);
    return found;
  }

  /** Faults first, then failures where a route exists, with each planner and status in turn. */
  private static List<Notable> failures(VariantRuns runs) {
    boolean[] hasRoute = new boolean[runs.scenarios.length];
    runs.positions().forEach(at -> hasRoute[at] = solvers(runs, at) > 0);
    Set<Status> faults = Set.of(Status.ERROR, Status.INVALID_ROUTE);
    Comparator<Notable> worstFirst =
        Comparator.<Notable, Boolean>comparing(n -> !faults.contains(runs.status[n.planner][n.at]))
            .thenComparing(n -> !hasRoute[n.at]);
    Map<List<?>, Notable> firsts = new LinkedHashMap<>();
    for (int planner = 0; planner < runs.planners.size(); planner++) {
      for (int at = 0; at < runs.scenarios.length; at++) {
        if (runs.ran(planner, at) && !runs.solved(planner, at)) {
          String status = runs.status[planner][at].label();
          String kind = hasRoute[at] ? "Failed, though a route exists" : "No planner solved it";
          firsts.merge(
              List.of(planner, status),
              new Notable(planner, at, kind, status + ": " + runs.reason[planner][at]),
              (first, next) -> worstFirst.compare(next, first) < 0 ? next : first);
        }
      }
    }
    return firsts.values().stream().sorted(worstFirst).limit(MOST_FAILURES).toList();
  }

  /** The runs with the greatest figure, each in another scenario. */
  private static List<Notable> greatest(
      VariantRuns runs, Figure figure, String kind, DoubleFunction<String> detail) {
    List<Notable> found = new ArrayList<>();
    for (int rank = 0; rank < MOST_OF_A_KIND; rank++) {
      Notable best = null;
      double most = Double.NEGATIVE_INFINITY;
      for (int planner = 0; planner < runs.planners.size(); planner++) {
        for (int at = 0; at < runs.scenarios.length; at++) {
          int scenario = runs.scenarios[at];
          if (figure.of(planner, at) > most
              && found.stream().noneMatch(n -> runs.scenarios[n.at] == scenario)) {
            most = figure.of(planner, at);
            best = new Notable(planner, at, kind, "");
          }
        }
      }
      if (best != null) {
        found.add(new Notable(best.planner, best.at, kind, detail.apply(most)));
      }
    }
    return found;
  }

  /** Of the scenarios that the most planners solved, the one with the baseline's median time. */
  private static Optional<Notable> typical(VariantRuns runs) {
    long most = runs.positions().mapToLong(at -> solvers(runs, at)).max().orElse(0);
    List<Integer> candidates =
        runs.positions()
            .filter(at -> most > 0 && runs.ran(0, at) && solvers(runs, at) == most)
            .boxed()
            .sorted(Comparator.comparingDouble(at -> runs.cpuMs[0][at]))
            .toList();
    return candidates.stream()
        .skip(candidates.size() / 2)
        .findFirst()
        .map(at -> new Notable(0, at, "Typical, for comparison", "a median time"));
  }

  private static long solvers(VariantRuns runs, int at) {
    return IntStream.range(0, runs.planners.size()).filter(p -> runs.solved(p, at)).count();
  }
}
