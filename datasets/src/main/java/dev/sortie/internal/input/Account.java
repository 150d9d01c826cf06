package dev.sortie.internal.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What was read for one layer, so that a user can spot a misread. The layer's files share it, and a
 * fact that several of them state is listed once.
 */
public final class Account {
  /** The facts that most layers have, in the order that they are shown. */
  public static final String FORMAT = "format";

  public static final String CRS = "coordinate system";
  public static final String UNITS = "units";
  public static final String RANGE = "range";

  private static final int MOST_LISTED = 6;

  private final String layer;
  private final List<String> files;
  private final Map<String, Set<String>> facts = new LinkedHashMap<>();
  private final Map<String, Long> kept = new LinkedHashMap<>();
  private final Map<String, Long> skipped = new LinkedHashMap<>();
  private final Set<String> doubts = new LinkedHashSet<>();

  /** An empty account of a layer, such as terrain, that comes from some files. */
  public Account(String layer, List<String> files) {
    this.layer = layer;
    this.files = List.copyOf(files);
    List.of(FORMAT, CRS, UNITS, RANGE).forEach(name -> facts.put(name, new LinkedHashSet<>()));
  }

  /** States a fact, such as {@code (RANGE, "190 to 3592 m")}. */
  public synchronized Account fact(String name, String value) {
    facts.computeIfAbsent(name, key -> new LinkedHashSet<>()).add(printable(value));
    return this;
  }

  /** Counts what was used, such as {@code (12, "zones")}. */
  public synchronized Account kept(long count, String what) {
    kept.merge(what, count, Long::sum);
    return this;
  }

  /** Counts what was not used, such as {@code (3, "outside the world")}. */
  public synchronized Account skipped(long count, String why) {
    if (count > 0) {
      skipped.merge(printable(why), count, Long::sum);
    }
    return this;
  }

  /** Says what a file left open, how it was taken, and which key settles it. */
  public synchronized Account doubt(String sentence) {
    if (doubts.add(printable(sentence)) && doubts.size() <= MOST_LISTED) {
      Notes.once(sentence);
    }
    return this;
  }

  /** The account as names and texts: {@code layer}, {@code files}, and then each fact. */
  public synchronized Map<String, String> entries() {
    Map<String, String> entries = new LinkedHashMap<>();
    entries.put("layer", layer);
    entries.put("files", printable(few(files, ", ")));
    facts.forEach((name, values) -> entries.put(name, few(List.copyOf(values), ", ")));
    entries.put("kept", counts(kept));
    entries.put("skipped", counts(skipped));
    entries.put("doubts", few(List.copyOf(doubts), " "));
    entries.values().removeIf(String::isEmpty);
    return entries;
  }

  private static String counts(Map<String, Long> counts) {
    return counts.entrySet().stream()
        .map(count -> count.getValue() + " " + count.getKey())
        .collect(Collectors.joining(", "));
  }

  private static String few(List<String> all, String separator) {
    List<String> shown = new ArrayList<>(all.subList(0, Math.min(MOST_LISTED, all.size())));
    if (all.size() > shown.size()) {
      shown.add("and " + (all.size() - shown.size()) + " more");
    }
    return String.join(separator, shown);
  }

  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}+", " ");
  }
}
