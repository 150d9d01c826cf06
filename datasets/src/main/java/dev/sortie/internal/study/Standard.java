package dev.sortie.internal.study;

import java.util.Optional;

/** What a measured figure and its interval must be, to bear out a paper's. */
public sealed interface Standard {
  /** How a figure fares. */
  enum Outcome {
    MET,
    MISSED,
    /** The interval is too wide to say. */
    OPEN
  }

  /** Judges an estimate with the ends of its interval. */
  Outcome judge(double estimate, double low, double high);

  /**
   * The rule for a metric that has one. Its rival is half of a gain, or half as much again lost.
   */
  static Optional<Standard> usual(String metric, double value) {
    double rival =
        switch (metric) {
          case "speedup", "expansion_ratio" -> Math.sqrt(value);
          case "cost_ratio" -> value + Math.max(0.04, (value - 1) / 2);
          case "success_rate" -> value - 0.1;
          default -> value;
        };
    return rival == value || Double.isNaN(rival)
        ? Optional.empty()
        : Optional.of(new Rivals(value, rival));
  }

  /** For a claim of direction, or of a range: the whole interval must lie between two bounds. */
  record Within(double above, double below) implements Standard {
    @Override
    public Outcome judge(double estimate, double low, double high) {
      if (low > above && high < below) {
        return Outcome.MET;
      }
      return high <= above || low >= below ? Outcome.MISSED : Outcome.OPEN;
    }
  }

  /**
   * For a claim of size, on other worlds than the paper's: the estimate chooses the nearer of the
   * paper's value and a rival, and the interval must rule out the other. Going beyond the paper's
   * value, away from the rival, meets it.
   */
  record Rivals(double value, double rival) implements Standard {
    /** Whether an interval lies wholly on the rival's side of the paper's value. */
    public boolean fallsShort(double low, double high) {
      return value > rival ? high < value : low > value;
    }

    @Override
    public Outcome judge(double estimate, double low, double high) {
      double middle = value > 0 && rival > 0 ? Math.sqrt(value * rival) : (value + rival) / 2;
      boolean isGain = value > rival;
      if (isGain ? estimate >= middle : estimate <= middle) {
        return (isGain ? low > rival : high < rival) ? Outcome.MET : Outcome.OPEN;
      }
      return fallsShort(low, high) ? Outcome.MISSED : Outcome.OPEN;
    }
  }
}
