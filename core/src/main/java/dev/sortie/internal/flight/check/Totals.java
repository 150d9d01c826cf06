package dev.sortie.internal.flight.check;

import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The figures of a route's legs together. */
public final class Totals {
  private final List<Segment> legs = new ArrayList<>();
  private final Map<Criterion, Double> costs = new EnumMap<>(Criterion.class);
  private double fuzzyCost;
  private double fuelMin;
  private boolean skipsStraightTurns;

  Totals() {}

  void add(Leg leg, Rates rates) {
    add(leg.segment());
    spend(leg.minutes(), rates);
  }

  void add(Segment leg) {
    legs.add(leg);
  }

  /** Makes the points that were added only to time a route count as no turns. */
  void skipStraightTurns() {
    skipsStraightTurns = true;
  }

  void spend(double minutes, Rates rates) {
    for (Criterion criterion : Criterion.values()) {
      costs.merge(criterion, rates.cost(criterion, minutes), Double::sum);
    }
    fuzzyCost += minutes * rates.fuzzyCost();
    fuelMin += minutes * rates.value(Criterion.FUEL);
  }

  List<Segment> legs() {
    return legs;
  }

  /** The cost. */
  public double cost() {
    return Arrays.stream(Criterion.values()).mapToDouble(this::cost).sum() + fuzzyCost;
  }

  /** One criterion's part of a weighted sum. */
  public double cost(Criterion criterion) {
    return costs.getOrDefault(criterion, 0.0);
  }

  /** The fuel used, in minutes of the greatest flow. */
  public double fuelMin() {
    return fuelMin;
  }

  /** How much fuel it needs, if that is over a mission's limit. */
  public Optional<String> fuelFault(Mission mission) {
    return fuelMin > mission.fuelLimitMin()
        ? Optional.of("needs " + mission.vehicle().showFuel(fuelMin) + ", which is over the limit")
        : Optional.empty();
  }

  /** When the last leg ends. */
  public double arrivalMin() {
    return legs.isEmpty() ? 0 : legs.get(legs.size() - 1).minuteAt(1);
  }

  /** The length over the ground. */
  public double lengthNmi() {
    return legs.stream().mapToDouble(Segment::lengthNmi).sum();
  }

  /** The change of heading at each point between the start and the goal, from 0 to 180. */
  public double[] turnsDeg() {
    double[] headings =
        legs.stream().filter(leg -> !leg.isUpright()).mapToDouble(Segment::headingDeg).toArray();
    return IntStream.range(1, headings.length)
        .mapToDouble(i -> Math.abs(headings[i] - headings[i - 1]))
        .map(turn -> Math.min(turn, 360 - turn))
        .filter(turn -> !skipsStraightTurns || turn > 1e-6)
        .toArray();
  }
}
