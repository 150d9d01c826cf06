package dev.sortie.internal.flight.model;

import dev.sortie.api.InputException;
import dev.sortie.flight.Fix;
import dev.sortie.flight.Node;
import dev.sortie.flight.Waypoint;
import java.util.Optional;

/** The size of a cell, which is centred on its node, and the time between ticks. */
public record Scale(double sideNmi, double heightFt, double tickMin) {
  /** The paper's. */
  public static final Scale DEFAULT = new Scale(1, 1000, 1);

  /** Rounding may put what is on a cell's edge this share of a cell beyond it. */
  public static final double GRAZE = 1e-9;

  /** Whether it is the paper's, in which a {@link Waypoint} can name a node. */
  public boolean isDefault() {
    return equals(DEFAULT);
  }

  /** The speed of a cell a tick. */
  public double cellKn() {
    return 60 * sideNmi / tickMin;
  }

  /** The climb of a level a tick. */
  public double levelFpm() {
    return heightFt / tickMin;
  }

  /** The altitude of a level's nodes. */
  public double altitudeFt(int level) {
    return (level + 0.5) * heightFt;
  }

  /** The level whose cells hold an altitude. */
  public int level(double altitudeFt) {
    return (int) Math.floor(altitudeFt / heightFt + GRAZE);
  }

  /** The first level that lies wholly at or above an altitude. */
  public int levelFrom(double altitudeFt) {
    return (int) Math.ceil(altitudeFt / heightFt - GRAZE);
  }

  /** The x or y of the cell that holds a coordinate. */
  public int cell(double nmi) {
    return (int) Math.round(nmi / sideNmi + GRAZE);
  }

  /** The last tick at or before a time. */
  public int tick(double minute) {
    return (int) Math.floor(minute / tickMin + GRAZE);
  }

  /** The first tick at or after a time. */
  public int tickFrom(double minute) {
    return (int) Math.ceil(minute / tickMin - GRAZE);
  }

  /** Where and when a node is. */
  public Fix fix(Node node) {
    return new Fix(
        node.x() * sideNmi * Fix.M_PER_NMI,
        node.y() * sideNmi * Fix.M_PER_NMI,
        altitudeFt(node.level()) * Fix.M_PER_FT,
        node.tick() * tickMin * 60);
  }

  /** The node that is nearest to a fix. */
  public Node nearest(Fix fix) {
    return new Node(
        cell(fix.xM() / Fix.M_PER_NMI),
        cell(fix.yM() / Fix.M_PER_NMI),
        level(fix.altitudeM() / Fix.M_PER_FT),
        (int) Math.rint(fix.second() / 60 / tickMin));
  }

  /** A node of the default cell. */
  public Waypoint waypoint(Node node) {
    requireDefault();
    return new Waypoint(node.x(), node.y(), (int) altitudeFt(node.level()), node.tick());
  }

  /** A waypoint's node; empty if its altitude is no node's. */
  public Optional<Node> node(Waypoint point) {
    requireDefault();
    Node node = new Node(point.xNmi(), point.yNmi(), level(point.altitudeFt()), point.minute());
    return Optional.of(node).filter(near -> waypoint(near).equals(point));
  }

  /** Refuses a planner that counts in whole miles and minutes, unless the cell is the default. */
  public void requireDefault() {
    if (!isDefault()) {
      throw new InputException(
          "world.cell",
          "is not the default, and a Waypoint holds whole nautical miles and minutes; have the planner use problem.cells() and return a NodeRoute");
    }
  }
}
