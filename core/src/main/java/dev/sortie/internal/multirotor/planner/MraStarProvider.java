package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;
import dev.sortie.internal.multirotor.mra.GoalQueue;
import dev.sortie.internal.multirotor.mra.MraStar;
import dev.sortie.internal.multirotor.mra.Policy;
import dev.sortie.internal.multirotor.mra.Stagnation;
import dev.sortie.internal.multirotor.search.SearchTree;
import java.util.List;
import java.util.Locale;

/**
 * Multi-Resolution A*. The defaults are those of the thesis's Table 5.6, but for two: it has the
 * heuristic {@code lqmt}, and does not reopen.
 */
public final class MraStarProvider extends MultirotorProvider {
  /** For the service loader. */
  public MraStarProvider() {
    super(
        "mra-star", "Searches several resolutions at once, within a bound of the optimum (Seine)");
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    HeuristicKind heuristic = SearchSettings.heuristic(settings);
    MraStar.Options options =
        new MraStar.Options(
            (int) settings.whole("levels", 3, 1, Lattice.MAX_LEVELS),
            settings.number("weight", 2, 1, MAX_WEIGHT),
            settings.number("bound", 2, 1, MAX_WEIGHT),
            settings.flag("reopen", true),
            choice(settings, "policy", List.of(Policy.values()), Policy::label),
            goalQueue(settings),
            stagnation(settings));
    return new MultirotorPlanner(
        problem -> {
          requireAcceleration(problem);
          heuristic.requireDefinedFor(problem);
        },
        (problem, budget) -> {
          Lattice lattice = new Lattice(problem, budget);
          SearchTree tree =
              new SearchTree(
                  lattice,
                  new UniformSuccessors(lattice),
                  heuristic.create(lattice, budget),
                  budget);
          return tree.outcome(new MraStar(lattice, tree, options, budget).run());
        });
  }

  static GoalQueue.Options goalQueue(Settings settings) {
    boolean on = settings.flag("goal_queue", true);
    double closeness = settings.number("goal_closeness", 3, 0, 1e6);
    int expansions = (int) settings.whole("goal_expansions", 2, 1, 1_000_000);
    return new GoalQueue.Options(closeness, on ? expansions : 0);
  }

  private static Stagnation.Options stagnation(Settings settings) {
    return new Stagnation.Options(
        choice(
            settings,
            "stagnation",
            List.of(Stagnation.Rule.values()),
            rule -> rule.name().toLowerCase(Locale.ROOT)),
        settings.number("stagnation_threshold", 0.5, 0, 1e9),
        (int) settings.whole("patience", 10, 1, 1000),
        (int) settings.whole("retry_every", 20, 1, 1_000_000),
        choice(
            settings, "discard", List.of(Stagnation.Discard.values()), Stagnation.Discard::label),
        settings.number("discard_margin", 0.5, 0, 1e9),
        (int) settings.whole("most_discards", 100, 0, 1_000_000));
  }
}
