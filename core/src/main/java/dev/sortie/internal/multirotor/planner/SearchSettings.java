package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Successors;
import dev.sortie.internal.multirotor.search.AStar;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.internal.multirotor.search.Rings;
import dev.sortie.internal.multirotor.search.SearchTree;
import dev.sortie.multirotor.Trajectory;
import java.util.List;

/** The settings of every planner that is A* or Level-A* over some successors. */
record SearchSettings(AStar.Options options, boolean levelAStar, int levels, int halfCells) {

  static SearchSettings plain(AStar.Options options) {
    return new SearchSettings(options, false, 1, 1);
  }

  /** Reads the settings of a planner that has no Level-A*. */
  static SearchSettings readPlain(Settings settings) {
    return plain(
        new AStar.Options(
            settings.number("weight", 1, 1, MultirotorProvider.MAX_WEIGHT),
            settings.flag("reopen", true),
            settings.number("histogram_bin", 0, 0, 1e9)));
  }

  static SearchSettings read(Settings settings) {
    AStar.Options options = readPlain(settings).options();
    boolean levelAStar = settings.flag("level_astar", false);
    int levels = (int) settings.whole("levels", Lattice.MAX_LEVELS, 1, Lattice.MAX_LEVELS);
    int cells = (int) settings.whole("level_cells", 64, 4, 1 << 20);
    if (cells % 4 != 0) {
      throw settings.error("level_cells", "must be a multiple of 4, so that the levels nest");
    }
    return new SearchSettings(options, levelAStar, levels, cells / 2);
  }

  static HeuristicKind heuristic(Settings settings) {
    return MultirotorProvider.choice(
        settings, "heuristic", List.of(HeuristicKind.values()), HeuristicKind::label);
  }

  Rings rings(Lattice lattice) {
    return new Rings(lattice, levels, halfCells);
  }

  AStar start(Lattice lattice, SearchTree tree, Budget budget) {
    return new AStar(tree, options, levelAStar ? rings(lattice) : null, budget);
  }

  Outcome<Trajectory> search(
      Lattice lattice, Successors successors, Heuristic heuristic, Budget budget) {
    SearchTree tree = new SearchTree(lattice, successors, heuristic, budget);
    return tree.outcome(start(lattice, tree, budget).run());
  }
}
