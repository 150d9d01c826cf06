package dev.sortie.internal.results;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.study.Until;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The interval that a study with {@code until} watches, after some worlds.
 *
 * @param variant the one in which it was widest
 * @param samples the independent ones that it rests on
 */
public record Look(int worlds, String variant, long samples, Estimate geomean) {
  /** The reasons for which a study stops. */
  public static final String NARROW = "narrow_enough";

  public static final String MOST_WORLDS = "most_worlds";

  private static final String REASON = "stopped_because";

  /** The share of the estimate within which the interval lies. Infinite if there is none. */
  public double within() {
    List<Double> ends = geomean.toList();
    return ends.size() < 3 ? Double.POSITIVE_INFINITY : ends.get(2) / ends.get(0) - 1;
  }

  /** What study.json says of {@code until}. The reason is null while the study goes on. */
  public static Map<String, Object> record(int worlds, @Nullable String reason, List<Look> looks) {
    Map<String, Object> keys = Trees.map("worlds", worlds);
    if (reason != null) {
      keys.put(REASON, reason);
    }
    keys.put(
        "looks",
        looks.stream()
            .map(
                look ->
                    Trees.map(
                        "worlds", look.worlds,
                        "variant", look.variant,
                        "samples", look.samples,
                        "geomean", look.geomean.toList()))
            .toList());
    return keys;
  }

  /** Why a folder's study stopped, if it has {@code until} and has stopped. */
  public static Optional<String> conclusion(Manifest manifest, Until until) {
    Object reason = manifest.until().get(REASON);
    String what = until.planner() + "'s " + until.metric().label();
    return Optional.ofNullable(reason)
        .map(
            any ->
                String.format(
                    Locale.ROOT,
                    NARROW.equals(reason)
                        ? "It stopped after %,d worlds, since %s is known to %s."
                        : "It stopped at its most worlds, %,d, before %s was known to %s.",
                    (Integer) manifest.until().get("worlds"),
                    what,
                    percent(until.within())));
  }

  /** In a line of progress. */
  public String words(Until until) {
    List<Double> ends = geomean.toList();
    String name =
        String.format(
            Locale.ROOT,
            "%,d worlds%s: %s's %s",
            worlds,
            variant.equals("base") ? "" : " [" + variant + "]",
            until.planner(),
            until.metric().label());
    return ends.size() < 3
        ? name + " has too few samples for an interval"
        : String.format(
            Locale.ROOT,
            "%s is %.4f [%.4f, %.4f], or %s",
            name,
            ends.get(0),
            ends.get(1),
            ends.get(2),
            percent(within()));
  }

  /** As in ±0.5%. */
  public static String percent(double share) {
    BigDecimal rounded = new BigDecimal(100 * share).round(new MathContext(3));
    return "±" + rounded.stripTrailingZeros().toPlainString() + "%";
  }
}
