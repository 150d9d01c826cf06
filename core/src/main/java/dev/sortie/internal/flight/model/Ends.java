package dev.sortie.internal.flight.model;

import dev.sortie.flight.Fix;
import java.util.List;

/**
 * The fixed legs between a multicopter's very ends and its first and last node. Each takes whole
 * ticks.
 *
 * @param departure from the start to the first node; empty if they are one
 * @param arrival from the last node to the goal, with seconds counted from that node; likewise
 * @param cost of both, when they cost least
 * @param extraCosts what the arrival costs beyond that, by the tick at which it begins; infinite
 *     where it cannot be flown, and empty if it is the same at all times
 * @param fault why they cannot be flown; empty if they can
 */
public record Ends(
    List<Fix> departure,
    List<Fix> arrival,
    double cost,
    double fuelMin,
    List<Double> extraCosts,
    String fault) {
  /** For a flight from node to node. */
  public static final Ends NONE = new Ends(List.of(), List.of());

  /** Legs that are not yet priced. */
  public Ends(List<Fix> departure, List<Fix> arrival) {
    this(departure, arrival, 0, 0, List.of(), "");
  }

  /** The time from the last node to the goal. */
  public double arrivalS() {
    return arrival.isEmpty() ? 0 : arrival.get(arrival.size() - 1).second();
  }

  /** The arrival, if it leaves the last node at some second. */
  public List<Fix> arrivalFrom(double second) {
    return arrival.stream()
        .map(fix -> new Fix(fix.xM(), fix.yM(), fix.altitudeM(), second + fix.second()))
        .toList();
  }

  /** The same, with the arrival free wherever it is allowed. */
  Ends free() {
    List<Double> allowed = extraCosts.stream().map(cost -> cost.isInfinite() ? cost : 0.0).toList();
    return new Ends(departure, arrival, 0, fuelMin, allowed, fault);
  }
}
