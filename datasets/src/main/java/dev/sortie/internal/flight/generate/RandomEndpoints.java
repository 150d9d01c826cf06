package dev.sortie.internal.flight.generate;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Range;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.HazardLayer;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.text.Text;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws starts and goals: free cells that are far enough apart. */
final class RandomEndpoints {
  private static final int DRAWS = 100_000;

  private final boolean nearGround;
  private final double minDistanceNmi;
  private final int topLevel;
  private final int clearStartMinutes;
  private final int earliestMinute;
  private final int latestMinute;

  RandomEndpoints(Settings keys, Size size) {
    nearGround = keys.choice("altitude", List.of("any", "ground")).equals("ground");
    double usualNmi = Math.min(30, Range.round(0.6 * Math.max(size.xNmi(), size.yNmi())));
    minDistanceNmi = keys.number("min_distance_nmi", usualNmi, 0.5, 1000);
    double diagonalNmi = Math.hypot(size.xNmi() - 1, size.yNmi() - 1);
    if (minDistanceNmi > diagonalNmi) {
      throw keys.error(
          "min_distance_nmi", "is more than the world's diagonal, " + Text.show(diagonalNmi));
    }
    double topFt = keys.number("max_altitude_ft", 13_500, 500, 60_000);
    topLevel = Math.min(size.levels() - 1, Size.level(topFt - Size.LEVEL_FT / 2.0));
    clearStartMinutes = (int) keys.whole("clear_start_min", 5, 0, 1440);
    earliestMinute = (int) keys.whole("earliest_min", 0, 0, size.minutes() - 1);
    // Left unset, the window follows the world's length when that is swept.
    latestMinute =
        keys.has("latest_min")
            ? (int) keys.whole("latest_min", 0, earliestMinute, size.minutes() - 1)
            : size.minutes() - 1;
  }

  /**
   * A case file's start and goal. Moving hazards are avoided where the world leaves room; where it
   * does not, the scenario is still a result.
   */
  Map<String, Object> draw(Grid grid, UniformRandomProvider random, int world) {
    for (int draw = 0; draw < 2 * DRAWS; draw++) {
      int[] start = cell(grid, random);
      int[] goal = cell(grid, random);
      int east = goal[0] - start[0];
      int north = goal[1] - start[1];
      if (east * east + north * north >= minDistanceNmi * minDistanceNmi
          && isOpen(grid, start)
          && isOpen(grid, goal)
          && (draw >= DRAWS || avoidsHazards(grid, start, goal))) {
        Map<String, Object> goalKeys = keys(goal);
        goalKeys.putAll(Trees.map("earliest_min", earliestMinute, "latest_min", latestMinute));
        return Trees.map("start", keys(start), "goal", goalKeys);
      }
    }
    throw new InputException(
        "endpoints",
        "world " + world + " has no two free cells " + Text.show(minDistanceNmi) + " nmi apart");
  }

  private int[] cell(Grid grid, UniformRandomProvider random) {
    int x = random.nextInt(grid.size.xNmi());
    int y = random.nextInt(grid.size.yNmi());
    int level = (int) (random.nextDouble() * (topLevel + 1));
    return new int[] {x, y, nearGround ? grid.lowestLevel(x, y) : level};
  }

  private boolean isOpen(Grid grid, int[] cell) {
    return cell[2] <= topLevel && grid.isOpen(cell[0], cell[1], cell[2]);
  }

  private boolean avoidsHazards(Grid grid, int[] start, int[] goal) {
    int goalColumn = grid.size.column(goal[0], goal[1]);
    for (int minute = 0; minute < grid.size.minutes(); minute++) {
      if ((grid.storms.at(goalColumn, 0, minute) & HazardLayer.BLOCKED) != 0
          || (minute <= clearStartMinutes
              && grid.isCovered(start[0], start[1], start[2], minute))) {
        return false;
      }
    }
    return true;
  }

  private static Map<String, Object> keys(int[] cell) {
    return Trees.map("x_nmi", cell[0], "y_nmi", cell[1], "altitude_ft", Size.altitudeFt(cell[2]));
  }
}
