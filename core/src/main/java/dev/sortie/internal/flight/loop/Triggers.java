package dev.sortie.internal.flight.loop;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.TrueSky;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Decides whether the route in hand is out of date.
 *
 * @param known the sky for which the planner last answered
 * @param startStep the step from which it then planned
 */
record Triggers(LoopRules rules, TrueSky.Picture known, int startStep) {
  /** The kinds of hazard in a picture. */
  private static final List<Function<TrueSky.Picture, List<Hazard>>> KINDS =
      List.of(
          picture -> picture.world().aircraft(),
          picture -> picture.world().storms(),
          TrueSky.Picture::closures);

  /**
   * Whether the sky has changed, the route now leads into a hazard, or the aircraft is off time.
   */
  boolean fire(List<Node> route, Flight expected, TrueSky.Picture now, int tick) {
    double tickMin = now.world().scale().tickMin();
    double minute = tick * tickMin;
    for (Function<TrueSky.Picture, List<Hazard>> kind : KINDS) {
      if (hasChanged(kind.apply(known), kind.apply(now), minute)
          || expected.encounters(kind, tick).entered() > 0) {
        return true;
      }
    }
    boolean cannotBeHeld = expected.lastStep() < route.size() - 1;
    return cannotBeHeld
        || IntStream.rangeClosed(startStep + 1, expected.lastStep())
            .filter(step -> expected.minuteAt(step) <= minute)
            .anyMatch(
                step ->
                    Math.abs(expected.minuteAt(step) - route.get(step).tick() * tickMin)
                        > rules.deviationMin());
  }

  private boolean hasChanged(List<Hazard> before, List<Hazard> now, double minute) {
    return now.size() > before.size()
        || IntStream.range(0, before.size())
            .anyMatch(
                i ->
                    StrictMath.hypot(
                            now.get(i).xAt(minute) - before.get(i).xAt(minute),
                            now.get(i).yAt(minute) - before.get(i).yAt(minute))
                        > rules.changeNmi());
  }
}
