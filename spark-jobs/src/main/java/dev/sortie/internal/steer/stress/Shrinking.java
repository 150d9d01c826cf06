package dev.sortie.internal.steer.stress;

import dev.sortie.internal.input.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Removes features from a case for as long as it stays as bad: runs of them at first, and then
 * single ones, after Zeller and Hildebrandt, "Simplifying and Isolating Failure-Inducing Input". A
 * feature is an item of a list under {@code world}, such as a box, a hill or a zone.
 */
final class Shrinking {
  private static final int MOST_TRIES = 250;

  final Hunt.Find find;
  final int featuresAtFirst;

  /** What came of the case as it stands. */
  Duel duel;

  private final Map<String, Object> whole;
  private final Predicate<Duel> isAsBad;

  /** The features that are left, by their places among all. */
  private final List<Integer> kept = new ArrayList<>();

  private int length;
  private int from;
  private boolean hasRemoved;
  private int tries;

  Shrinking(Hunt.Find find, Map<String, Object> caseKeys, Predicate<Duel> isAsBad) {
    this.find = find;
    this.isAsBad = isAsBad;
    whole = caseKeys;
    duel = find.duel();
    filtered(feature -> kept.add(feature));
    featuresAtFirst = kept.size();
    length = kept.size();
  }

  int features() {
    return kept.size();
  }

  /** The case as it stands. */
  Map<String, Object> caseKeys() {
    Set<Integer> left = new HashSet<>(kept);
    return filtered(left::contains);
  }

  /** The next case to try; empty if it is done. */
  Optional<Map<String, Object>> next() {
    if (from >= kept.size()) {
      // One feature may have been needed only because of another that has gone since.
      length = length > 1 ? (Math.min(length, kept.size()) + 1) / 2 : hasRemoved ? 1 : 0;
      from = 0;
      hasRemoved = false;
    }
    if (length == 0 || kept.isEmpty() || tries == MOST_TRIES) {
      length = 0;
      return Optional.empty();
    }
    Set<Integer> left = new HashSet<>(kept);
    run().forEach(left::remove);
    return Optional.of(filtered(left::contains));
  }

  private List<Integer> run() {
    return kept.subList(from, Math.min(kept.size(), from + length));
  }

  /** Takes what came of the {@link #next} case. */
  void learn(Duel tried) {
    tries++;
    if (isAsBad.test(tried)) {
      duel = tried;
      run().clear();
      hasRemoved = true;
    } else {
      from += length;
    }
  }

  private Map<String, Object> filtered(Predicate<Integer> isKept) {
    Map<String, Object> copy = Trees.copyMap(whole);
    filter(copy.getOrDefault("world", Map.of()), isKept, 0);
    return copy;
  }

  /** Returns the place of the next feature. */
  private static int filter(Object keys, Predicate<Integer> isKept, int first) {
    int place = first;
    if (keys instanceof Map<?, ?> map) {
      for (Object value : map.values()) {
        place = filter(value, isKept, place);
      }
    } else if (keys instanceof List<?> list) {
      for (var items = list.iterator(); items.hasNext(); ) {
        if (items.next() instanceof Map && !isKept.test(place++)) {
          items.remove();
        }
      }
    }
    return place;
  }
}
