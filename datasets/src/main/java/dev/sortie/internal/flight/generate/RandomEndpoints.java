package dev.sortie.internal.flight.generate;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.flight.Node;
import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Range;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.HazardLayer;
import dev.sortie.internal.flight.keys.Gates;
import dev.sortie.internal.flight.keys.MissionKeys;
import dev.sortie.internal.flight.keys.SiteKeys;
import dev.sortie.internal.flight.lattice.Pace;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.locationtech.jts.geom.Coordinate;

/**
 * Draws starts and goals that are far enough apart: free cells, or bare ground for a multicopter.
 */
final class RandomEndpoints {
  private static final int DRAWS = 100_000;

  private final Units units;
  private final Scale scale;
  private final boolean nearGround;
  private final boolean lands;
  private final double minDistanceNmi;
  private final double leastCells;
  private final int topLevel;
  private final int clearStartTicks;
  private final Map<String, Object> window;

  RandomEndpoints(Settings keys, Site site, MissionKeys mission) {
    Size size = site.size();
    units = site.units();
    scale = site.scale();
    boolean hovers = mission.vehicle().hovers();
    nearGround =
        keys.choice("altitude", hovers ? List.of("ground", "any") : List.of("any", "ground"))
            .equals("ground");
    lands = hovers && nearGround;
    double side = scale.sideNmi();
    double usualCells =
        Math.min(hovers ? 1e6 : 30, Range.round(0.6 * Math.max(size.wide(), size.deep())));
    minDistanceNmi = units.number(keys, "min_distance_nmi", usualCells * side, 0.5 * side, 1000);
    leastCells = Unit.tidy(minDistanceNmi / side);
    double diagonalNmi = Math.hypot(size.wide() - 1, size.deep() - 1) * side;
    if (minDistanceNmi > diagonalNmi) {
      throw Spellings.error(
          keys,
          "min_distance_nmi",
          "is more than the world's diagonal, " + units.show(diagonalNmi, Unit.NMI));
    }
    double usualFt =
        Pace.of(mission.vehicle(), scale).isPapers() && !mission.rules().hasBand()
            ? 13.5 * scale.heightFt()
            : 60_000;
    double topFt = units.number(keys, "max_altitude_ft", usualFt, scale.heightFt() / 2, 60_000);
    topLevel = Math.min(size.levels() - 1, scale.level(topFt - scale.heightFt() / 2));
    clearStartTicks =
        scale.tick(
            SiteKeys.amount(
                keys, "clear_start_min", hovers ? 0.5 : 5 * scale.tickMin(), 0, 1440, units));
    double lastMin = Unit.tidy((size.ticks() - 1) * scale.tickMin());
    double earliestMin = SiteKeys.amount(keys, "earliest_min", 0, 0, lastMin, units);
    // Left unset, the window follows the world's length when that is swept.
    double latestMin =
        Spellings.has(keys, "latest_min")
            ? SiteKeys.amount(keys, "latest_min", 0, earliestMin, lastMin, units)
            : lastMin;
    window = Trees.map("earliest_min", earliestMin, "latest_min", latestMin);
  }

  /**
   * A case file's start and goal. Moving hazards are avoided where the world leaves room; where it
   * does not, the scenario is still a result.
   */
  Map<String, Object> draw(Grid grid, Chance random, int world) {
    String fault = "world %s has no two free cells %s apart";
    return random
        .firstOf(2 * DRAWS, draw -> attempt(grid, random, draw < DRAWS))
        .orElseThrow(
            () ->
                new InputException(
                    "endpoints", fault.formatted(world, units.show(minDistanceNmi, Unit.NMI))));
  }

  private Optional<Map<String, Object>> attempt(Grid grid, Chance random, boolean isWary) {
    Node start = cell(grid, random);
    Node goal = cell(grid, random);
    Coordinate from = place(start, random);
    Coordinate to = place(goal, random);
    double squared = (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y);
    if (squared >= leastCells * leastCells
        && isOpen(grid, start)
        && isOpen(grid, goal)
        && (!isWary || avoidsHazards(grid, start, goal))
        && (!lands || (isBare(grid, from) && isBare(grid, to)))) {
      Map<String, Object> goalKeys = keys(to, goal);
      goalKeys.putAll(window);
      return Optional.of(Trees.map("start", keys(from, start), "goal", goalKeys));
    }
    return Optional.empty();
  }

  private Node cell(Grid grid, Chance random) {
    int x = random.cell(0, grid.size.wide());
    int y = random.cell(1, grid.size.deep());
    int level =
        grid.base(grid.size.column(x, y))
            + (int) (random.share() * Math.min(grid.slots, topLevel + 1));
    return new Node(x, y, nearGround ? grid.lowestLevel(x, y) : level, 0);
  }

  /** In cells: the node, or anywhere under its cell. */
  private Coordinate place(Node node, Chance random) {
    Range within = new Range(-0.499, 0.499);
    return lands
        ? new Coordinate(node.x() + within.draw(random), node.y() + within.draw(random))
        : new Coordinate(node.x(), node.y());
  }

  private boolean isOpen(Grid grid, Node cell) {
    return cell.level() <= topLevel && grid.isOpen(cell.x(), cell.y(), cell.level());
  }

  /** Whether a multicopter can take off from the ground at a place. */
  private boolean isBare(Grid grid, Coordinate cells) {
    Coordinate place = new Coordinate(cells.x * scale.sideNmi(), cells.y * scale.sideNmi());
    return new Gates(grid, place)
        .exact(OptionalDouble.of(grid.world.terrain().likelyFt(place.x, place.y)))
        .isPresent();
  }

  private boolean avoidsHazards(Grid grid, Node start, Node goal) {
    for (int tick = 0; tick < grid.size.ticks(); tick++) {
      if ((grid.storms.at(grid.column(goal), 0, tick) & HazardLayer.BLOCKED) != 0
          || (tick <= clearStartTicks && grid.isCovered(start.at(tick)))) {
        return false;
      }
    }
    return true;
  }

  private Map<String, Object> keys(Coordinate cells, Node node) {
    return units.write(
        "x_nmi",
        cells.x * scale.sideNmi(),
        "y_nmi",
        cells.y * scale.sideNmi(),
        lands ? "agl_ft" : "altitude_ft",
        lands ? 0 : scale.altitudeFt(node.level()));
  }
}
