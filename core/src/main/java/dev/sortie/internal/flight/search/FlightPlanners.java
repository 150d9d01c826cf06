package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.api.Planner;
import dev.sortie.api.Settings;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightProblem;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.lattice.RegionKeys;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.provider.NamedProvider;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** The built-in flight planners, as services. */
public final class FlightPlanners {
  /** The run column of the factor within which a route's cost is proven optimal. */
  public static final String COST_BOUND = "cost_bound";

  /** The run column of the size of an A* planner's lattice. */
  public static final String LATTICE_NODES = "lattice_nodes";

  private FlightPlanners() {}

  /** Throws {@link InputException} if a built-in planner's regions do not fit a problem's cell. */
  public static void requireFit(Planner<?, ?> planner, GridProblem problem) {
    if (planner instanceof FirstPlanOnly once) {
      requireFit(once.planner(), problem);
    } else if (planner instanceof LatticePlanner lattice) {
      lattice.regions().in(problem);
    }
  }

  /** What the providers share. */
  abstract static class Provider extends NamedProvider<FlightProblem, FlightPlan> {
    Provider(String name, String description) {
      super(name, description, FlightProblem.class);
    }
  }

  private static Planner<FlightProblem, FlightPlan> search(Regions regions, Settings keys) {
    Heuristic heuristic =
        Heuristic.valueOf(
            keys.choice("heuristic", List.of("straight", "relaxed", "clear-sky", "zero"))
                .replace('-', '_')
                .toUpperCase(Locale.ROOT));
    if (keys.choice("engine", List.of("tuned", "textbook")).equals("textbook")) {
      if (heuristic == Heuristic.RELAXED || heuristic == Heuristic.CLEAR_SKY) {
        throw keys.error(
            "heuristic", "relaxed and clear-sky price whole columns, so they need engine: tuned");
      }
      return aStar(
          regions,
          keys,
          (problem, budget) -> new TextbookSearch(problem, regions, heuristic, budget)::round);
    }
    return aStar(
        regions,
        keys,
        (problem, budget) -> new LatticeSearch(problem, regions, heuristic, budget)::round);
  }

  /** Takes a way to begin a search, which gives a round for each weight. */
  private static Planner<FlightProblem, FlightPlan> aStar(
      Regions regions,
      Settings keys,
      BiFunction<GridProblem, Budget, DoubleFunction<@Nullable Found>> begin) {
    Inflation inflation = Inflation.read(keys);
    return new LatticePlanner(
        regions,
        inflation,
        (problem, budget, interim) -> inflation.run(begin.apply(problem, budget), interim),
        (problem, budget, interim) -> begin.apply(problem, budget).apply(1));
  }

  /** The paper's baseline. */
  public static final class VectorAStar extends Provider {
    public VectorAStar() {
      super("vector-astar", "A* with the 360-track operator at every cell");
    }

    @Override
    public Planner<FlightProblem, FlightPlan> create(Settings settings) {
      return search(Regions.FULL_GRID, settings);
    }
  }

  /** The paper's MSA*1. */
  public static final class Msa1 extends Provider {
    public Msa1() {
      super("msa1", "MSA* with nodes on planes 3 cells apart");
    }

    @Override
    public Planner<FlightProblem, FlightPlan> create(Settings settings) {
      return search(Regions.MSA1, settings);
    }
  }

  /** The paper's MSA*2. */
  public static final class Msa2 extends Provider {
    public Msa2() {
      super("msa2", "As msa1 low down, with planes 6 cells apart and longer tracks above");
    }

    @Override
    public Planner<FlightProblem, FlightPlan> create(Settings settings) {
      return search(RegionKeys.msa2(settings), settings);
    }
  }

  /** MSA* on any regions. */
  public static final class Msa extends Provider {
    public Msa() {
      super(
          "msa", "MSA* on box regions, each with its own spacing and times; msa1 if none is given");
    }

    @Override
    public Planner<FlightProblem, FlightPlan> create(Settings settings) {
      return search(RegionKeys.read(settings), settings);
    }
  }

  /** vector-astar's optimum, with no queue. */
  public static final class WavefrontSweep extends Provider {
    public WavefrontSweep() {
      super("wavefront", "The optimum of vector-astar's graph, by sweeping time with no queue");
    }

    @Override
    public Planner<FlightProblem, FlightPlan> create(Settings settings) {
      int beam = (int) settings.whole("beam", 0, 0, 1_000_000);
      boolean vector = settings.flag("vector", true);
      return new LatticePlanner(
          Regions.FULL_GRID,
          Inflation.NONE,
          (problem, budget, interim) -> new Wavefront(problem, vector, budget).run(beam),
          (problem, budget, interim) -> new Wavefront(problem, vector, budget).run(0));
    }
  }

  /** vector-astar's optimum, guided by the world without its moving hazards. */
  public static final class ClearSkyFirst extends Provider {
    public ClearSkyFirst() {
      super(
          "clear-sky", "The optimum of vector-astar's graph, guided by a search with no time axis");
    }

    @Override
    public Planner<FlightProblem, FlightPlan> create(Settings settings) {
      boolean vector = settings.flag("vector", true);
      Search search = (problem, budget, interim) -> ClearSkySearch.plan(problem, vector, budget);
      return new LatticePlanner(Regions.FULL_GRID, Inflation.NONE, search, search);
    }
  }

  /** The tests' oracle. */
  public static final class Plain extends Provider {
    public Plain() {
      super("plain-astar", "vector-astar on the JDK's collections, as a first draft would be");
    }

    @Override
    public Planner<FlightProblem, FlightPlan> create(Settings settings) {
      Regions regions = Regions.FULL_GRID;
      return aStar(
          regions, settings, (problem, budget) -> new PlainAStar(problem, regions, budget)::round);
    }
  }

  /** The baseline of a study of replanning. */
  public static final class NoReplanning extends Provider {
    public NoReplanning() {
      super("no-replanning", "Flies another planner's first route whatever happens");
    }

    @Override
    public Planner<FlightProblem, FlightPlan> create(Settings settings) {
      List<Provider> others =
          List.of(
              new VectorAStar(),
              new Msa1(),
              new Msa2(),
              new Msa(),
              new WavefrontSweep(),
              new ClearSkyFirst());
      List<String> names = others.stream().map(Provider::name).toList();
      return new FirstPlanOnly(
          others.get(names.indexOf(settings.choice("plan_with", names))).create(settings));
    }
  }
}
