package dev.sortie.internal.results;

import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides whether a study may go on in a folder: worlds and planners may be added. */
public final class StudyChanges {
  private StudyChanges() {}

  /** The first difference that forbids it. */
  static Optional<String> refusal(
      Study before, Manifest stored, Study now, Manifest asked, Results folder) {
    return difference("", shared(before.resolved()), shared(now.resolved()))
        .or(() -> changedFile("data file ", stored.inputs(), asked.inputs()))
        .or(() -> changedFile("plug-in ", stored.plugins(), asked.plugins()))
        .or(() -> replacedLibrary(stored.plugins(), asked.plugins()))
        .or(() -> variantDifference(before.variants(), now.variants(), folder))
        .or(() -> droppedUntil(before, now, folder));
  }

  /** The usual intervals do not hold at a size that was chosen by looking at them. */
  private static Optional<String> droppedUntil(Study before, Study now, Results folder) {
    boolean isDropped = before.until().isPresent() && now.until().isEmpty();
    return isDropped && holdsWorldFrom(now.variants().get(0).worlds() - 1, folder)
        ? Optional.of("until chose its size, and is now not set")
        : Optional.empty();
  }

  private static Map<String, Object> shared(Map<String, Object> study) {
    study.remove("worlds");
    study.remove("planners");
    study.remove("processes");
    study.remove("published");
    study.remove("until");
    study.remove("tune");
    return study;
  }

  /** The first file that has other contents under the same name. */
  public static Optional<String> changedFile(
      String what, Map<String, Object> before, Map<String, Object> now) {
    return before.keySet().stream()
        .filter(name -> now.containsKey(name) && !now.get(name).equals(before.get(name)))
        .map(name -> what + name + " has changed")
        .findFirst();
  }

  /** Another version of a library usually has another file name too. */
  private static Optional<String> replacedLibrary(
      Map<String, Object> before, Map<String, Object> now) {
    return libraryOnlyIn(before, now)
        .flatMap(
            old -> libraryOnlyIn(now, before).map(next -> "library " + old + " is now " + next));
  }

  /** The hash of a planner's own jar stands twice: by the file's name, and by the planner's. */
  private static Optional<String> libraryOnlyIn(
      Map<String, Object> these, Map<String, Object> others) {
    return these.entrySet().stream()
        .filter(jar -> Collections.frequency(these.values(), jar.getValue()) == 1)
        .filter(jar -> !others.containsValue(jar.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Optional<String> variantDifference(
      List<Variant> before, List<Variant> now, Results folder) {
    for (int v = 0; v < before.size(); v++) {
      Variant old = before.get(v);
      Variant variant = now.get(v);
      if (!old.name().equals(variant.name())) {
        return Optional.of("sweep has its keys in another order");
      } else if (variant.worlds() < old.worlds() && holdsWorldFrom(variant.worlds(), folder)) {
        return Optional.of("worlds was " + old.worlds() + " and is now " + variant.worlds());
      }
      for (PlannerEntry planner : old.planners()) {
        Optional<PlannerEntry> same =
            variant.planners().stream().filter(p -> p.name().equals(planner.name())).findFirst();
        Optional<String> difference =
            same.isEmpty()
                ? Optional.of("planner " + planner.name() + " is gone")
                : difference(
                    "planners." + planner.name(), planner.resolved(), same.get().resolved());
        if (difference.isPresent()) {
          return difference;
        }
      }
      String baseline = old.planners().get(0).name();
      if (!baseline.equals(variant.planners().get(0).name())) {
        return Optional.of("the baseline, the first of the planners, was " + baseline);
      }
    }
    return Optional.empty();
  }

  /** A mistyped number of worlds can be taken back, as long as that drops no row. */
  private static boolean holdsWorldFrom(int first, Results folder) {
    AtomicBoolean holds = new AtomicBoolean();
    folder.read(Table.RUN_KEYS, run -> holds.compareAndSet(false, run.world() >= first));
    return holds.get();
  }

  /** The first difference between two values of a key, in words. */
  public static Optional<String> difference(
      String key, @Nullable Object before, @Nullable Object now) {
    if (before instanceof Map<?, ?> old && now instanceof Map<?, ?> current) {
      return Stream.concat(old.keySet().stream(), current.keySet().stream())
          .distinct()
          .map(k -> difference(key.isEmpty() ? "" + k : key + "." + k, old.get(k), current.get(k)))
          .flatMap(Optional::stream)
          .findFirst();
    }
    String was = before == null ? "not set" : YamlWriter.inline(before);
    String is = now == null ? "not set" : YamlWriter.inline(now);
    return was.equals(is)
        ? Optional.empty()
        : Optional.of(key + " was " + shorten(was) + " and is now " + shorten(is));
  }

  private static String shorten(String text) {
    return text.length() > 120 ? text.substring(0, 120) + "..." : text;
  }
}
