package dev.sortie.internal.domain;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.units.Units;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * All that the pipeline knows about a kind of planning. Domains are found with {@link
 * java.util.ServiceLoader}.
 *
 * @param <P> the problem that its planners take
 * @param <R> the route that they return
 */
public interface Domain<P, R> {
  /** The value of a file's {@code domain} key. */
  String name();

  /** Matches planners to this domain. */
  Class<P> problemType();

  /** Guards against a planner that returns something else. */
  Class<R> routeType();

  /** Reads this domain's keys of a study file. */
  Generator<P> readStudy(Settings study, InputFiles files);

  /** Reads this domain's keys of a case file. */
  P readCase(Settings file, InputFiles files);

  /** The keys of a case file that a study of listed cases may set for all of them. */
  default List<String> keysForAllCases() {
    return List.of();
  }

  /** The keys from which {@link #readCase} gives the same problem. */
  Map<String, Object> writeCase(P problem);

  /** Throws {@link dev.sortie.api.InputException} if a planner is not defined for a problem. */
  default void requireDefined(Planner<P, R> planner, P problem) {}

  /** Likewise for a plug-in, which can be judged only by its types. */
  default void requireUsable(String name, PlannerProvider<?, ?> plugin, P problem) {}

  /** The units in which a problem was written, and its results are shown. */
  default Units units(P problem) {
    return Units.AVIATION;
  }

  /** Drops what earlier planners had a problem work out and keep, so that the next pays for it. */
  default void forgetWork(P problem) {}

  /** Makes one run. A domain that replans asks for a new planner at every step. */
  default Outcome<R> plan(Supplier<Planner<P, R>> planners, P problem, Budget budget) {
    return planners.get().plan(problem, budget);
  }

  /** Judges a route, with no code shared with any planner. */
  Verdict check(P problem, R route);

  /** The columns that {@link #features} fills. */
  List<Column> scenarioColumns();

  /** Those of them that may explain a result, with what a person can best act on first. */
  List<String> tellingFeatures();

  /** The columns that a valid {@link Verdict} or {@link Budget#report} fills. */
  List<Column> runColumns();

  /** The run columns that count mishaps, on whose differences planners are compared. */
  default List<String> eventColumns() {
    return List.of();
  }

  /** The columns of a valid {@link Verdict}'s points. */
  List<Column> routeColumns();

  /** Those of them that a printed route has. */
  default List<Column> printedColumns(P problem) {
    return routeColumns();
  }

  /** A problem's endpoints, and features of its world to regress on. */
  Map<String, Object> features(P problem);

  /** What the route viewer draws: a problem's world, and each planner's points. */
  Scene scene(P problem, Map<String, List<Map<String, Object>>> routes);

  /** How problems reach a planner in another language, and how its routes come back. */
  Wire<P, R> wire();
}
