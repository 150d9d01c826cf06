package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Outcome;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.delta.Corridor;
import dev.sortie.internal.multirotor.delta.DeltaHeuristics;
import dev.sortie.internal.multirotor.delta.DeltaSpace;
import dev.sortie.internal.multirotor.delta.Tunnel;
import dev.sortie.internal.multirotor.delta.WideningSearch;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;
import dev.sortie.internal.multirotor.search.AStar;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.internal.multirotor.search.Nodes;
import dev.sortie.internal.multirotor.search.SearchTree;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** A* on the part of the lattice that a search of the grid picks out. */
public abstract class CorridorProvider extends MultirotorProvider {
  private static final String DISTANCE = "delta-distance";
  private static final String PROFILE = "delta-profile";
  private static final double WIDEST_M = 1e6;

  private final String widthKey;
  private final List<String> ownHeuristics;
  private final BiFunction<MultirotorProblem, Budget, Corridor> corridors;

  private record Widths(
      double firstM, boolean anytime, double stepM, double lastM, boolean isThorough) {}

  private CorridorProvider(
      String name,
      String description,
      String widthKey,
      List<String> ownHeuristics,
      BiFunction<MultirotorProblem, Budget, Corridor> corridors) {
    super(name, description + " (Schräder et al.)");
    this.widthKey = widthKey;
    this.ownHeuristics = ownHeuristics;
    this.corridors = corridors;
  }

  /** Among all the grid paths that are nearly the shortest. */
  public static final class ForDeltaSpace extends CorridorProvider {
    /** For the service loader. */
    public ForDeltaSpace() {
      super(
          "delta-space",
          "A* among all the grid paths within delta of the shortest",
          "delta_m",
          List.of(DISTANCE, PROFILE),
          DeltaSpace::new);
    }
  }

  /** Around one shortest grid path. */
  public static final class ForTunnel extends CorridorProvider {
    /** For the service loader. */
    public ForTunnel() {
      super(
          "tunnel",
          "A* within a radius of one shortest grid path",
          "radius_m",
          List.of(),
          Tunnel::new);
    }
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    Widths widths =
        new Widths(
            settings.number(widthKey, 1, 0, WIDEST_M),
            settings.flag("anytime", false),
            settings.number("step_m", 0.5, 0.001, WIDEST_M),
            settings.number("max_" + widthKey, WIDEST_M, 0, WIDEST_M),
            settings.flag("thorough", true));
    List<String> labels =
        new ArrayList<>(HeuristicKind.lqmtFirst().stream().map(HeuristicKind::label).toList());
    labels.addAll(ownHeuristics);
    String heuristic = settings.choice("heuristic", labels);
    SearchSettings search = SearchSettings.read(settings);
    if (widths.lastM() < widths.firstM()) {
      throw settings.error("max_" + widthKey, "must be at least " + widthKey);
    } else if (widths.anytime() && search.levelAStar()) {
      throw settings.error("anytime", "cannot go with level_astar, which stops at its first route");
    }
    return new MultirotorPlanner(
        problem -> require(problem, heuristic),
        (problem, budget) -> {
          Corridor corridor = corridors.apply(problem, budget);
          try {
            return corridor.exists()
                ? plan(new Lattice(problem, budget), corridor, heuristic, search, widths, budget)
                : Outcome.noRoute(NOT_CONNECTED);
          } finally {
            budget.report(Corridor.GRID_EXPANSIONS, (double) corridor.gridExpansions());
          }
        });
  }

  private static void require(MultirotorProblem problem, String heuristic) {
    if (heuristic.equals(PROFILE) && !HeuristicKind.ONE_D.isDefinedFor(problem)) {
      throw new InputException(
          "heuristic", PROFILE + " needs acceleration control and a goal at rest; use " + DISTANCE);
    } else if (heuristic.equals(HeuristicKind.ONE_D.label())) {
      HeuristicKind.ONE_D.requireDefinedFor(problem);
    }
  }

  private static Outcome<Trajectory> plan(
      Lattice lattice,
      Corridor corridor,
      String label,
      SearchSettings settings,
      Widths widths,
      Budget budget) {
    corridor.widen(widths.firstM());
    Heuristic inside = heuristic(label, lattice, corridor, budget);
    Heuristic pruned =
        state ->
            corridor.contains(lattice, state) ? inside.estimate(state) : Double.POSITIVE_INFINITY;
    SearchTree tree = new SearchTree(lattice, new UniformSuccessors(lattice), pruned, budget);
    AStar search = settings.start(lattice, tree, budget);
    if (widths.anytime()) {
      boolean admissible =
          !List.of(DISTANCE, PROFILE, HeuristicKind.LQMT_CENTRE.label()).contains(label);
      Heuristic lowerBound = admissible ? inside : HeuristicKind.LQMT.create(lattice, budget);
      return new WideningSearch(corridor, tree, search, widths.isThorough(), lowerBound, budget)
          .run(widths.firstM(), widths.stepM(), widths.lastM());
    }
    int goal = search.run();
    return goal == Nodes.NONE
        ? Outcome.noRoute("no chain of motion primitives reaches the goal at this width")
        : tree.outcome(goal);
  }

  private static Heuristic heuristic(
      String label, Lattice lattice, Corridor corridor, Budget budget) {
    for (HeuristicKind kind : HeuristicKind.values()) {
      if (kind.label().equals(label)) {
        return kind.create(lattice, budget);
      }
    }
    DeltaHeuristics delta = new DeltaHeuristics(lattice, (DeltaSpace) corridor);
    return label.equals(PROFILE) ? delta.profile() : delta.distance();
  }
}
