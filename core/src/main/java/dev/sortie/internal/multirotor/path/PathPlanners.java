package dev.sortie.internal.multirotor.path;

import dev.sortie.api.Planner;
import dev.sortie.api.Settings;
import dev.sortie.internal.provider.NamedProvider;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Polyline;

/** The built-in planners for path control. */
public final class PathPlanners {
  private PathPlanners() {}

  /** The shortest path between neighbouring cells. */
  public static final class GridAStar extends NamedProvider<MultirotorProblem, Polyline> {
    /** For the service loader. */
    public GridAStar() {
      super(
          "grid-astar",
          "A* over 8 or 26 neighbouring cells, cutting no corner; for path control",
          MultirotorProblem.class);
    }

    @Override
    public Planner<MultirotorProblem, Polyline> create(Settings settings) {
      return (problem, budget) -> new CellSearch(problem, budget, false).run();
    }
  }

  /** Basic Theta*, of Daniel, Nash, Koenig and Felner. */
  public static final class ThetaStar extends NamedProvider<MultirotorProblem, Polyline> {
    /** For the service loader. */
    public ThetaStar() {
      super(
          "theta-star",
          "Theta*: any-angle paths, never longer than grid-astar's; for path control",
          MultirotorProblem.class);
    }

    @Override
    public Planner<MultirotorProblem, Polyline> create(Settings settings) {
      return (problem, budget) -> new CellSearch(problem, budget, true).run();
    }
  }
}
