package dev.sortie.internal.study;

import dev.sortie.api.Settings;
import java.util.List;

/**
 * A study's {@code until} keys: it runs until one geometric mean is known well enough.
 *
 * @param within the interval's ends are to be within this share of the estimate
 */
public record Until(String planner, Metric metric, double within) {
  static final String KEY = "until";

  /**
   * Fewer samples often hold none of a rare kind of world, and so look more alike than they are.
   */
  public static final int LEAST_SAMPLES = 60;

  static Until read(Settings keys, List<Variant> variants) {
    Variant first = variants.get(0);
    if (first.hasCases()) {
      throw keys.error("", "needs worlds that are drawn, and this study lists its cases");
    } else if (variants.stream().anyMatch(variant -> variant.worlds() != first.worlds())) {
      throw keys.error("", "chooses the number of worlds, so that cannot be swept");
    } else if (first.worlds() == 1) {
      throw keys.error("", "adds worlds up to the number in worlds, which is 1");
    }
    String planner = "";
    for (Variant variant : variants) {
      planner = variant.contender(keys, "planner").name();
    }
    Until until = new Until(planner, Metric.read(keys, "metric"), keys.number("within", 1e-6, 1));
    keys.finish();
    return until;
  }

  /** How many of a variant's worlds run before the first look. */
  public static int firstWorlds(Variant variant) {
    int samplesAWorld = variant.isFixedMap() ? variant.pairsPerWorld() : 1;
    return Math.min(variant.worlds(), Math.max(2, (LEAST_SAMPLES - 1) / samplesAWorld + 1));
  }
}
