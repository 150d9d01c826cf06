package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What is compared: in each scenario, one figure of a planner against the baseline. */
public enum Metric {
  SPEEDUP,
  EXPANSION_RATIO,
  COST_RATIO,
  SPEEDUP_PAR2;

  /** Its name in the comparisons table. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it depends on the clock. */
  public boolean isTimed() {
    return this == SPEEDUP || this == SPEEDUP_PAR2;
  }

  /** Whether a planner gains by making it larger. */
  public boolean isBetterHigh() {
    return this != COST_RATIO;
  }

  /** The one with a name, which was given at some place. */
  public static Metric named(String name, String place) {
    List<String> labels = Arrays.stream(values()).map(Metric::label).toList();
    int index = labels.indexOf(name.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new InputException(
          place, "must be one of " + String.join(", ", labels) + ", not " + Text.show(name));
    }
    return values()[index];
  }

  static Metric read(Settings keys, String key) {
    return named(keys.text(key), keys.error(key, "").place());
  }
}
