package dev.sortie.internal.steer.tune;

import dev.sortie.internal.steer.tune.Surface.Guess;
import dev.sortie.internal.steer.tune.Surface.Mean;
import dev.sortie.internal.study.Metric;
import dev.sortie.internal.study.Tuning;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.util.FastMath;

/** What the runs so far say of any candidate: how good it is, and whether it is allowed. */
final class Forecast {
  /** Unless a rate is given, a candidate may fail this much more often than the most reliable. */
  private static final double SPARE_FAILURE_RATE = 0.02;

  /** A candidate that may break a limit scores below this, and any other above. */
  static final double RULED_OUT = -1e6;

  private static final String GOAL = "goal";
  private static final double TINY = 1e-9;
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

  private final Tuning tuning;

  /** Of the goal, of the failures, and of each limited metric's excess. */
  private final Map<String, Surface> surfaces = new HashMap<>();

  private double mostFailures;

  Forecast(Tuning tuning) {
    this.tuning = tuning;
  }

  /** The goal, or else a limited metric, if no run has had its figure. */
  Optional<Metric> unmeasured() {
    return isInformed()
        ? tuning.worstAllowed().keySet().stream()
            .filter(metric -> !surfaces.containsKey(metric.label()))
            .findFirst()
        : Optional.of(tuning.goal());
  }

  /** The share of the baseline's solved scenarios that a candidate may fail. */
  double mostFailures() {
    return tuning.failureRate().orElse(mostFailures);
  }

  /** Whether any run has had the goal's figure. */
  boolean isInformed() {
    return surfaces.containsKey(GOAL);
  }

  void learn(List<Showing> showings) {
    double sign = tuning.goal().isBetterHigh() ? 1 : -1;
    fit(GOAL, showings, showing -> showing.logs(tuning.goal()), log -> sign * log);
    for (Metric metric : tuning.worstAllowed().keySet()) {
      fit(metric.label(), showings, showing -> showing.logs(metric), log -> excess(metric, log));
    }
    if (showings.stream().anyMatch(showing -> showing.failures().sum() > 0)) {
      fit(Tuning.FAILURE_RATE, showings, Showing::failures, rate -> rate);
      double least =
          showings.stream().mapToDouble(one -> failureRate(one.candidate())).min().orElse(0);
      mostFailures = tuning.failureRate().orElse(Math.max(0, least) + SPARE_FAILURE_RATE);
    }
  }

  /**
   * How far a mean is beyond its limit. Far ones are drawn in, so that they bend nothing near it.
   */
  double excess(Metric metric, double log) {
    double limit = StrictMath.log(tuning.worstAllowed().getOrDefault(metric, 1.0));
    double near = metric == Metric.COST_RATIO ? Math.max(0.01, 2 * Math.abs(limit)) : 1;
    return FastMath.asinh((metric.isBetterHigh() ? limit - log : log - limit) / near);
  }

  private void fit(
      String name,
      List<Showing> showings,
      Function<Showing, DoubleStream> figures,
      DoubleUnaryOperator scale) {
    List<Mean> means = new ArrayList<>();
    for (Showing showing : showings) {
      DoubleSummaryStatistics all = figures.apply(showing).summaryStatistics();
      if (all.getCount() > 0) {
        double value = scale.applyAsDouble(all.getAverage());
        means.add(new Mean(showing.candidate().shares(), showing.heat(), value, all.getCount()));
      }
    }
    if (!means.isEmpty()) {
      surfaces.compute(
          name,
          (key, old) -> old == null ? Surface.of(tuning.knobs(), means) : old.refitted(means));
    }
  }

  private double failureRate(Candidate candidate) {
    return guess(Tuning.FAILURE_RATE, candidate).mean();
  }

  private Guess guess(String name, Candidate candidate) {
    Surface surface = surfaces.get(name);
    return surface == null ? new Guess(0, 0) : surface.at(candidate.shares());
  }

  /** What is expected of its goal, on a logarithmic scale on which higher is better. */
  double goal(Candidate candidate) {
    return guess(GOAL, candidate).mean();
  }

  /**
   * The logarithm of what it is expected to gain on a mark, if it keeps to the limits by chance.
   */
  double promise(Candidate candidate, double mark) {
    Guess goal = guess(GOAL, candidate);
    double error = Math.max(TINY, goal.error());
    double lead = (goal.mean() - mark) / error;
    double gain = error * (lead * NORMAL.cumulativeProbability(lead) + NORMAL.density(lead));
    double sum = StrictMath.log(Math.max(Double.MIN_NORMAL, gain));
    for (Metric metric : tuning.worstAllowed().keySet()) {
      sum += logChance(guess(metric.label(), candidate), 0);
    }
    return sum + logChance(guess(Tuning.FAILURE_RATE, candidate), mostFailures + TINY);
  }

  private static double logChance(Guess guess, double most) {
    double chance =
        NORMAL.cumulativeProbability((most - guess.mean()) / Math.max(TINY, guess.error()));
    return StrictMath.log(Math.max(Double.MIN_NORMAL, chance));
  }

  /**
   * Higher is better.
   *
   * @param hope by how many standard errors its goal is taken to be better than expected
   * @param caution by how many it must keep within each limit
   */
  double score(Candidate candidate, double hope, double caution) {
    double breach = Math.max(0, failureRate(candidate) - mostFailures);
    for (Metric metric : tuning.worstAllowed().keySet()) {
      Guess excess = guess(metric.label(), candidate);
      breach += Math.max(0, excess.mean() + caution * excess.error());
    }
    if (breach > 0) {
      return RULED_OUT - breach;
    }
    Guess goal = guess(GOAL, candidate);
    return goal.mean() + hope * goal.error();
  }
}
