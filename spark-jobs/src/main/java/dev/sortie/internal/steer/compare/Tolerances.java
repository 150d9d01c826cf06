package dev.sortie.internal.steer.compare;

import dev.sortie.api.InputException;
import dev.sortie.internal.stats.Change.Measure;
import dev.sortie.internal.text.Text;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** By what share each figure may get worse. */
public final class Tolerances {
  private static final String FLAG = "--tolerate";

  /** Each also goes by its names in the tables. */
  private static final Map<String, Measure> NAMES =
      Map.ofEntries(
          Map.entry("success", Measure.SUCCESS),
          Map.entry("success_rate", Measure.SUCCESS),
          Map.entry("cost", Measure.COST),
          Map.entry("cost_ratio", Measure.COST),
          Map.entry("expansions", Measure.EXPANSIONS),
          Map.entry("expansion_ratio", Measure.EXPANSIONS),
          Map.entry("speed", Measure.SPEED),
          Map.entry("speedup", Measure.SPEED));

  private final Map<Measure, Double> shares =
      new EnumMap<>(
          Map.of(
              Measure.SUCCESS,
              0.0,
              Measure.COST,
              0.001,
              Measure.EXPANSIONS,
              0.05,
              Measure.SPEED,
              0.05));

  /** Reads words such as speed=0.05, cost=1% and expansions=any. */
  public Tolerances(List<String> words) {
    for (String word : words) {
      String[] parts = word.toLowerCase(Locale.ROOT).split("=", 2);
      Measure measure = NAMES.get(parts[0].strip());
      if (measure == null || parts.length < 2) {
        throw new InputException(
            FLAG,
            Text.show(word)
                + " must be METRIC=SHARE, where METRIC is success, cost, expansions or speed");
      }
      double share = share(parts[1].strip(), word);
      // This would turn the gate off unseen. Only a cost or a count can worsen so, if a % says it.
      if (share >= 1 && Double.isFinite(share) && (measure.isBetterHigh() || !word.contains("%"))) {
        throw new InputException(
            FLAG, Text.show(word) + " allows 100% or more; write a share such as 5%, or any");
      }
      shares.put(measure, share);
    }
  }

  private static double share(String text, String word) {
    if (text.equals("any")) {
      return Double.POSITIVE_INFINITY;
    } else if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)(e-?\\d{1,2})?%?")) {
      throw new InputException(
          FLAG, Text.show(word) + " must end in a share such as 0.05 or 5%, or in any");
    }
    return Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1);
  }

  double of(Measure measure) {
    return shares.getOrDefault(measure, 0.0);
  }
}
