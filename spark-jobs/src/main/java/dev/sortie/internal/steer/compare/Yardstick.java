package dev.sortie.internal.steer.compare;

import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Design;
import dev.sortie.internal.steer.compare.Match.Side;
import dev.sortie.internal.study.PlannerEntry;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Two folders were timed at different moments, so their times compare only through a baseline that
 * is the same in both.
 */
record Yardstick(Side before, Side after) {
  /** Why a variant's speeds may not be judged; empty if they may. */
  Optional<String> fault(Design design) {
    String name = design.planners().get(0);
    List<PlannerEntry> entries =
        Stream.of(before, after)
            .map(side -> side.variant(design.variant()).orElseThrow().planners().get(0))
            .toList();
    if (entries.stream().anyMatch(entry -> !entry.name().equals(name))) {
      return Optional.of(
          "the baseline was " + entries.get(0).name() + " and is now " + entries.get(1).name());
    } else if (!entries.get(0).resolved().equals(entries.get(1).resolved())) {
      return Optional.of("the settings of the baseline, " + name + ", differ");
    } else if (timingMethods().size() > 1) {
      return Optional.of("the timing method differs (runs.timing_method)");
    }
    boolean isSame = entries.get(0).isPlugin() ? isSamePlugin(entries.get(0)) : isSameBuild();
    return isSame
        ? Optional.empty()
        : Optional.of(
            "the build of the baseline, "
                + name
                + ", differs"
                + (entries.get(0).isPlugin()
                    ? ". Keep it in a plug-in of its own, or use a built-in planner"
                    : ", since another build of sortie ran it"));
  }

  private Set<Boolean> timingMethods() {
    Set<Boolean> areOld = new HashSet<>();
    List<SummaryRow> rows = new ArrayList<>();
    Stream.of(before, after).forEach(side -> side.results().read(Table.SUMMARY, rows::add));
    for (SummaryRow row : rows) {
      // The first release's summary has neither column.
      long old = row.processes() == null ? row.runs() : row.runsTimedOldWay();
      if (old > 0) {
        areOld.add(true);
      }
      if (old < row.runs()) {
        areOld.add(false);
      }
    }
    return areOld;
  }

  private boolean isSamePlugin(PlannerEntry entry) {
    String name = entry.provider().name();
    return Objects.equals(
        before.results().manifest().plugins().get(name),
        after.results().manifest().plugins().get(name));
  }

  private boolean isSameBuild() {
    Set<String> codes = ofPasses("code");
    Set<String> commits = ofPasses("commit");
    return (codes.size() == 1 && !codes.contains(""))
        || (commits.size() == 1 && commits.stream().allMatch(it -> it.matches("\\p{XDigit}+")));
  }

  /** Planners gain unequally from another processor or JVM. */
  boolean isSameMachine() {
    return ofPasses("executors").stream().filter(it -> !it.isEmpty()).count() <= 1;
  }

  private Set<String> ofPasses(String key) {
    Set<String> values = new HashSet<>();
    for (Side side : List.of(before, after)) {
      for (Map<String, Object> pass : side.results().manifest().passes()) {
        values.add(Objects.toString(pass.get(key), ""));
      }
    }
    return values;
  }
}
