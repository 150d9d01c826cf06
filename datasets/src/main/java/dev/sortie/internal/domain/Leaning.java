package dev.sortie.internal.domain;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Fresh numbers for one purpose. Rare faults tend to need extreme values, or things close to each
 * other, so wild numbers favour both. Each purpose leans in its own way, as in Groce et al., "Swarm
 * Testing", and all crowd along the same line.
 */
final class Leaning {
  private static final int AXES = 3;

  /** An even number to this power lies in the lowest tenth about half of the time. */
  private static final double TO_END = 3.5;

  /** The first two places are a pair's endpoints, or the first things of a layer. */
  private static final double FIRST_ON_LINE = 0.8;

  private static final double STRETCH_AN_ATTEMPT = 0.03;

  /** How many points have been drawn. */
  int places;

  private final UniformRandomProvider random;
  private final Amounts amounts;
  private final double[][] ends = new double[2][AXES];
  private final double scatter;
  private final double onLineShare;
  private final boolean holdsEnds;
  private final boolean isReversed;

  /** Of the point in hand: how far along the line it is, or NaN if it is anywhere. */
  private double along = Double.NaN;

  private enum Amounts {
    EVEN,
    EITHER_END,
    HIGH,
    LOW
  }

  Leaning(long seed, String purpose, boolean isWild) {
    random = Streams.of(seed, 0, purpose, 0);
    UniformRandomProvider shared = Streams.of(seed, 0, "line", 0);
    boolean isCrowded = isWild && shared.nextDouble() < 0.6;
    boolean isNearEdges = shared.nextDouble() < 0.25;
    for (double[] end : ends) {
      for (int axis = 0; axis < AXES; axis++) {
        end[axis] = isNearEdges ? eitherEnd(shared) : shared.nextDouble();
      }
    }
    scatter = 0.02 + 0.1 * shared.nextDouble();
    Amounts[] kinds = {
      Amounts.EVEN, Amounts.EITHER_END, Amounts.EITHER_END, Amounts.HIGH, Amounts.HIGH, Amounts.LOW
    };
    amounts = isWild ? kinds[random.nextInt(kinds.length)] : Amounts.EVEN;
    onLineShare = isCrowded ? 0.05 + 0.45 * random.nextDouble() : 0;
    holdsEnds = isCrowded && random.nextDouble() < FIRST_ON_LINE;
    isReversed = random.nextBoolean();
  }

  private static double eitherEnd(UniformRandomProvider random) {
    double fromEnd = StrictMath.pow(random.nextDouble(), TO_END) / 2;
    return random.nextBoolean() ? fromEnd : 1 - fromEnd;
  }

  double even() {
    return random.nextDouble();
  }

  double shift() {
    return Recipe.shift(random);
  }

  double amount() {
    return switch (amounts) {
      case EVEN -> even();
      case EITHER_END -> eitherEnd(random);
      case HIGH -> 1 - StrictMath.pow(even(), TO_END);
      case LOW -> StrictMath.pow(even(), TO_END);
    };
  }

  /** A coordinate, in an attempt that has failed so often. */
  double place(int axis, int failures) {
    if (axis == 0) {
      along = nextAlong(failures);
      places++;
    }
    if (Double.isNaN(along)) {
      return amounts == Amounts.EITHER_END && onLineShare == 0 ? eitherEnd(random) : even();
    }
    return ends[0][axis] + along * (ends[1][axis] - ends[0][axis]) + scatter * shift();
  }

  private double nextAlong(int failures) {
    if (places < 2 && holdsEnds) {
      // Endpoints that were too close move apart until they are just allowed.
      double beyond = STRETCH_AN_ATTEMPT * failures;
      return (places == 0) == isReversed ? 1 + beyond : -beyond;
    }
    // Half of these lie at an end.
    return even() < onLineShare ? Recipe.clamp(2 * even() - 0.5) : Double.NaN;
  }
}
