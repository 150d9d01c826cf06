package dev.sortie.internal.steer.compare;

import dev.sortie.internal.stats.Change;
import dev.sortie.internal.stats.Change.Measure;
import java.util.List;
import java.util.Locale;

/** What a change comes to. */
enum Ruling {
  /** Worse by more than the tolerance, and not by chance. */
  REGRESSION,
  /** Its estimate is beyond the tolerance, and its interval is not. */
  UNSURE,
  /** Worse, but within the tolerance. */
  TOLERATED,
  BETTER,
  NO_CLEAR_CHANGE,
  UNCHANGED,
  NOT_JUDGED;

  /** Keeps rounding from deciding a change that is exactly at its tolerance. */
  private static final double TIE = 1e-9;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Ruling of(Change change, double tolerance) {
    List<Double> harms = change.estimate().toList().stream().map(it -> harm(change, it)).toList();
    boolean hasInterval = harms.size() == 3;
    if (harms.isEmpty() || !(hasInterval || change.measure() != Measure.SPEED)) {
      return NOT_JUDGED;
    } else if (change.broken() > (tolerance + TIE) * (double) change.pairs()) {
      return REGRESSION;
    } else if (change.worse() + change.better() == 0) {
      return UNCHANGED;
    }
    double harm = harms.get(0);
    double least = hasInterval ? Math.min(harms.get(1), harms.get(2)) : harm;
    double most = hasInterval ? Math.max(harms.get(1), harms.get(2)) : harm;
    // Figures that repeat exactly, and moved only one way, did not move by chance.
    if (change.isRepeatable() && (change.better() == 0 || change.worse() == 0)) {
      least = harm;
      most = harm;
    }
    if (harm > tolerance + TIE) {
      return least > tolerance ? REGRESSION : UNSURE;
    }
    return least > 0 ? TOLERATED : most < 0 ? BETTER : NO_CLEAR_CHANGE;
  }

  /** The loss of speed that an interval this wide would call a regression nine times in ten. */
  static double lossSurelySeen(Change speed, double tolerance) {
    List<Double> ends = speed.estimate().toList();
    double halfWidth = Math.log(ends.get(2) / ends.get(1)) / 2;
    // The normal distribution's quantiles at 0.975 and 0.9.
    return 1 - Math.max(0, 1 - tolerance) * Math.exp(-halfWidth * (1.96 + 1.28) / 1.96);
  }

  /** The share by which a figure is worse. */
  private static double harm(Change change, double figure) {
    return switch (change.measure()) {
      case SUCCESS -> -figure;
      case SPEED -> 1 - figure;
      case COST, EXPANSIONS -> figure - 1;
    };
  }
}
