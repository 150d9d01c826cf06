package dev.sortie.internal.flight.keys;

import dev.sortie.flight.Fix;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.check.EndLegs;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Finds the node for an endpoint at one place, or says why there is none. */
public final class Gates {
  /** A multicopter may fly level for so many cells, to a column that is open. */
  private static final int MOST_CELLS_AWAY = 2;

  private final Grid grid;
  private final World world;
  private final Scale scale;
  private final Coordinate place;
  private final int x;
  private final int y;
  private String fault = "";

  /** Takes a place in the world, in nmi. */
  public Gates(Grid grid, Coordinate place) {
    this.grid = grid;
    this.place = place;
    world = grid.world;
    scale = grid.scale;
    x = scale.cell(place.x);
    y = scale.cell(place.y);
  }

  /** Why the last call found none. */
  String fault() {
    return fault;
  }

  private Optional<Gate> refuse(String why) {
    fault = why;
    return Optional.empty();
  }

  /** The node of the cell that holds an altitude, or else the lowest that is free. */
  Optional<Gate> snapped(OptionalDouble altitudeFt) {
    OptionalInt lowest = grid.openLevels(x, y).findFirst();
    int aboveGround = Math.min(grid.size.levels() - 1, grid.lowestLevel(x, y));
    int level =
        altitudeFt.isPresent() ? scale.level(altitudeFt.getAsDouble()) : lowest.orElse(aboveGround);
    if (!grid.size.holds(x, y, level)) {
      return refuse(outside(altitudeFt.orElseThrow()));
    } else if (grid.isOpen(x, y, level)) {
      return Optional.of(new Gate(new Node(x, y, level, 0), List.of()));
    } else if (world.rules().hasBand() && grid.slotsInBand(grid.size.column(x, y)) == 0) {
      return refuse(closed());
    }
    return refuse(
        whatCloses(level)
            + (lowest.isPresent()
                ? "; the lowest free altitude there is " + show(scale.altitudeFt(lowest.getAsInt()))
                : "; no altitude there is free"));
  }

  /**
   * The nearest node that legs from the very place can reach. With no altitude, from the lowest
   * free.
   */
  public Optional<Gate> exact(OptionalDouble given) {
    OptionalInt lowest = grid.openLevels(x, y).findFirst();
    double groundFt = world.terrain().likelyFt(place.x, place.y);
    double altitudeFt =
        given.orElseGet(
            () ->
                lowest.isPresent()
                    ? scale.altitudeFt(lowest.getAsInt())
                    : world.footingFt(place.x, place.y) + world.rules().clearanceFt());
    if (altitudeFt < world.footingFt(place.x, place.y) - EndLegs.FOOTING_FT) {
      return refuse(buried(altitudeFt, groundFt));
    } else if (altitudeFt > grid.size.ceilingFt()) {
      return refuse(outside(altitudeFt));
    } else if (given.isPresent() && altitudeFt > groundFt + world.rules().maxAglFt() + 1e-6) {
      return refuse(
          "is "
              + show(altitudeFt - groundFt)
              + " above the ground, which is over the band's top of "
              + show(world.rules().maxAglFt()));
    }
    Fix end =
        new Fix(place.x * Fix.M_PER_NMI, place.y * Fix.M_PER_NMI, altitudeFt * Fix.M_PER_FT, 0);
    Optional<String> inZone = EndLegs.placeFault(world, end);
    if (inZone.isPresent()) {
      return refuse(inZone.get().replaceFirst("^enters ", "is inside the "));
    }
    for (Node node : candidates(altitudeFt)) {
      Optional<List<Fix>> way = EndLegs.way(world, end, node);
      if (way.isPresent()) {
        return Optional.of(new Gate(node, way.get()));
      }
    }
    return refuse(
        grid.slotsInBand(grid.size.column(x, y)) == 0
            ? closed()
            : "has no free cell above it or beside that: the lowest "
                + whatCloses(Math.max(scale.level(altitudeFt), grid.base(grid.size.column(x, y)))));
  }

  /** The open nodes around: its own column's first, and in each column the nearest in altitude. */
  private List<Node> candidates(double altitudeFt) {
    List<Node> nodes = new ArrayList<>();
    for (int i = x - MOST_CELLS_AWAY; i <= x + MOST_CELLS_AWAY; i++) {
      for (int j = y - MOST_CELLS_AWAY; j <= y + MOST_CELLS_AWAY; j++) {
        for (int level : grid.size.holds(i, j) ? grid.openLevels(i, j).toArray() : new int[0]) {
          nodes.add(new Node(i, j, level, 0));
        }
      }
    }
    nodes.sort(
        Comparator.<Node>comparingDouble(
                node ->
                    place.distance(
                        new Coordinate(node.x() * scale.sideNmi(), node.y() * scale.sideNmi())))
            .thenComparingInt(node -> Math.abs(node.level() - scale.level(altitudeFt))));
    return nodes;
  }

  private String outside(double altitudeFt) {
    return show(altitudeFt)
        + " is outside the world, which runs from "
        + show(0)
        + " to below "
        + Text.show(world.units().shown(grid.size.ceilingFt(), Unit.FT))
        + "; world.size sets its ceiling";
  }

  private String buried(double altitudeFt, double groundFt) {
    if (altitudeFt < groundFt - EndLegs.FOOTING_FT) {
      return "is inside terrain, which is at " + rounded(groundFt) + " there";
    }
    Envelope here = new Envelope(place);
    boolean isTree =
        world.skyline().near(here).stream()
                .noneMatch(
                    one ->
                        !one.isTree()
                            && one.roofFt() > altitudeFt
                            && SimplePointInAreaLocator.isContained(place, one.footprint()))
            && world.skyline().canopies.stream()
                .filter(
                    canopy ->
                        groundFt + canopy.heightsFt().most(here) - EndLegs.FOOTING_FT > altitudeFt)
                .allMatch(canopy -> canopy.name().equals("trees"));
    return "is inside %s %s above the ground; move it, or start from that height"
        .formatted(
            isTree ? "trees, whose top is" : "a building, whose roof is",
            rounded(world.footingFt(place.x, place.y) - groundFt));
  }

  private String closed() {
    double highestFt = grid.groundFt[grid.size.column(x, y)];
    if (highestFt + world.rules().clearanceFt() + scale.heightFt() > grid.size.ceilingFt()) {
      return "lies where the terrain, at %s, leaves no cell under the world's ceiling of %s; raise that in world.size"
          .formatted(rounded(highestFt), show(grid.size.ceilingFt()));
    }
    return "lies where the terrain closes the band of %s to %s above the ground: it is too steep for a cell to fit; make world.cell smaller, or widen the band"
        .formatted(show(world.rules().clearanceFt()), show(world.rules().maxAglFt()));
  }

  private String whatCloses(int level) {
    int column = grid.size.column(x, y);
    if (level < scale.levelFrom(grid.groundFt[column] + world.rules().clearanceFt())) {
      return "is inside terrain or its clearance";
    } else if (level < grid.lowestLevel(x, y)) {
      return "is inside a building or a tree, or the clearance above it";
    } else if ((grid.slotsInBand(column) & grid.slotsBetween(column, level, level + 1)) == 0) {
      return "is above the band, which ends "
          + show(world.rules().maxAglFt())
          + " above the ground";
    }
    return "is inside " + zoneAt(level);
  }

  /** Names the lowest of the zones over a closed cell that reach up to it. */
  private String zoneAt(int level) {
    double side = scale.sideNmi();
    Geometry cell =
        new GeometryFactory()
            .toGeometry(
                new Envelope(
                    (x - 0.5) * side, (x + 0.5) * side, (y - 0.5) * side, (y + 0.5) * side));
    double highestFt = grid.groundFt[grid.size.column(x, y)];
    double middleFt = world.terrain().heightFt(x * side, y * side);
    return world.zones().stream()
        .filter(zone -> zone.core().isWithinDistance(cell, zone.radiusNmi() + 1e-9))
        .filter(zone -> zone.ceilingFtOver(highestFt) > level * scale.heightFt())
        .min(Comparator.comparingDouble(zone -> zone.floorFtOver(middleFt)))
        .map(Zone::name)
        .filter(name -> !name.isEmpty())
        .map(name -> "the no-fly zone " + Text.show(name))
        .orElse("a no-fly zone");
  }

  private String show(double feet) {
    return world.units().show(feet, Unit.FT);
  }

  /** Upwards, so that the figure can be given back as a height. */
  private String rounded(double feet) {
    Unit unit = world.units().height();
    return unit.show(Math.ceil(unit.of(feet, Unit.FT) * 10) / 10, unit);
  }
}
