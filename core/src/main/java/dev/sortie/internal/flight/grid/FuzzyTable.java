package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.FuzzyRules;

/** Fuzzy rules made quick: inference over triangular sets is interpolation in a table. */
final class FuzzyTable {
  /** From one grade to the next, for each of {@link FuzzyRules#GRADED}. */
  private static final int[] STRIDES = {1, 3, 9, 27, 81};

  private final float[] rates = new float[3 * STRIDES[STRIDES.length - 1]];
  private final float[] mediums = new float[STRIDES.length];

  /** Tabulates the rules' costs, times a scale. */
  FuzzyTable(FuzzyRules rules, double scale) {
    FuzzyRules.Grade[] grades = FuzzyRules.Grade.values();
    for (int i = 0; i < rates.length; i++) {
      int entry = i;
      rates[i] =
          (float)
              (scale * rules.cost(c -> grades[entry / STRIDES[FuzzyRules.GRADED.indexOf(c)] % 3]));
    }
    for (int i = 0; i < mediums.length; i++) {
      mediums[i] = (float) rules.medium(FuzzyRules.GRADED.get(i));
    }
  }

  /** The least that a tick can cost. */
  float leastRate() {
    return rates[0];
  }

  /** The slope of the steepest line from {@link #leastRate} that no fuel value's cost is under. */
  float leastFuelRate() {
    return Math.min((rates[1] - rates[0]) / mediums[0], rates[2] - rates[0]);
  }

  /** The cost of a tick, from the values of {@link FuzzyRules#GRADED} in their order. */
  float rate(float... values) {
    return interpolate(values, 0, 0);
  }

  private float interpolate(float[] values, int criterion, int entry) {
    if (criterion == STRIDES.length) {
      return rates[entry];
    }
    float value = values[criterion];
    float medium = mediums[criterion];
    int below = value < medium ? entry : entry + STRIDES[criterion];
    float share = value < medium ? value / medium : (value - medium) / (1 - medium);
    float rate = interpolate(values, criterion + 1, below);
    return share == 0
        ? rate
        : rate + share * (interpolate(values, criterion + 1, below + STRIDES[criterion]) - rate);
  }
}
