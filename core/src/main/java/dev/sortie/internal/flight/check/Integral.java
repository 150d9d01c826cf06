package dev.sortie.internal.flight.check;

import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import java.util.Optional;
import java.util.function.DoublePredicate;

/**
 * Integrates the rates along one segment by Simpson's rule, and holds them against their limits at
 * every moment that it reads. Rates jump at the edges of fringes, census cells and levels, so a
 * step that is not smooth is halved.
 */
final class Integral {
  private static final double STEP_CELLS = 0.05;
  private static final double STEP_LEVELS = 0.1;
  private static final double STEP_TICKS = 0.1;

  /** A step is smooth if its middle's cost is within this share of the mean of its ends'. */
  private static final double SMOOTH = 5e-4;

  private static final int MOST_HALVINGS = 10;

  private final Mission mission;
  private final Segment segment;
  private final Totals totals;
  private final DoublePredicate isExcused;
  private Optional<String> fault = Optional.empty();

  /** Adds a segment to some totals. The limits are waived at the minutes that are excused. */
  Integral(Mission mission, Segment segment, Totals totals, DoublePredicate isExcused) {
    this.mission = mission;
    this.segment = segment;
    this.totals = totals;
    this.isExcused = isExcused;
    totals.add(segment);
    Scale scale = mission.scale();
    double inSpace =
        Math.max(
            segment.lengthNmi() / (STEP_CELLS * scale.sideNmi()),
            Math.abs(segment.climbFt()) / (STEP_LEVELS * scale.heightFt()));
    int steps =
        (int) Math.ceil(Math.max(inSpace, segment.minutes() / (STEP_TICKS * scale.tickMin())));
    Rates before = Rates.at(mission, segment, 0);
    for (int i = 0; i < steps && fault.isEmpty(); i++) {
      Rates after = Rates.at(mission, segment, (i + 1.0) / steps);
      add((double) i / steps, before, (i + 1.0) / steps, after, MOST_HALVINGS);
      before = after;
    }
  }

  /** Adds a segment to some totals, whatever limits it breaks. */
  static void spend(Mission mission, Segment segment, Totals totals) {
    new Integral(mission, segment, totals, minute -> true)
        .fault()
        .ifPresent(
            fault -> {
              throw new IllegalStateException(fault);
            });
  }

  /** The first limit that it breaks. */
  Optional<String> fault() {
    return fault;
  }

  private void add(double from, Rates first, double to, Rates last, int halvings) {
    double share = (from + to) / 2;
    Rates middle = Rates.at(mission, segment, share);
    double cost = middle.cost();
    if (halvings > 0 && Math.abs((first.cost() + last.cost()) / 2 - cost) > SMOOTH * cost) {
      add(from, first, share, middle, halvings - 1);
      add(share, middle, to, last, halvings - 1);
      return;
    }
    double sixthMin = (to - from) * segment.minutes() / 6;
    totals.spend(sixthMin, first);
    totals.spend(4 * sixthMin, middle);
    totals.spend(sixthMin, last);
    // An end that lies on the very edge of a level or a fringe spends no time beyond it.
    Optional<String> found = middle.fault();
    if (fault.isEmpty() && found.isPresent() && !isExcused.test(segment.minuteAt(share))) {
      fault = found;
    }
  }
}
