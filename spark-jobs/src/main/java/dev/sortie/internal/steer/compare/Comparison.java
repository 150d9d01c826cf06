package dev.sortie.internal.steer.compare;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.stats.Change;
import dev.sortie.internal.stats.Change.Measure;
import dev.sortie.internal.stats.ChangeTally;
import dev.sortie.internal.stats.ClusteredRatio;
import dev.sortie.internal.stats.Design;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** What changed between two folders of the same scenarios. */
public final class Comparison {
  /** How far beyond its tolerance a loss of speed may go unseen before a note says so. */
  private static final double BLIND_SPOT = 0.1;

  final String oldFolder;
  final String newFolder;
  final long scenarios;
  final List<Judged> changes = new ArrayList<>();
  final List<String> notes;

  record Judged(Change change, double tolerance, Ruling ruling) {}

  /** Reads the folders. */
  public Comparison(String oldLocation, String newLocation, Tolerances tolerances) {
    Match match = new Match(Match.Side.open(oldLocation), Match.Side.open(newLocation));
    oldFolder = match.before.results().location();
    newFolder = match.after.results().location();
    scenarios = match.designs.stream().mapToLong(Design::scenarios).sum();
    Yardstick yardstick = new Yardstick(match.before, match.after);
    Set<String> untimed = new HashSet<>();
    for (Design design : match.designs) {
      if (design.planners().size() == 1) {
        match.notes.add(
            "Speed is not compared: that takes a baseline and another planner in both folders.");
      } else {
        yardstick
            .fault(design)
            .ifPresent(
                fault -> {
                  untimed.add(design.variant());
                  match.notes.add("Speed is not judged: " + fault + ".");
                });
      }
    }
    for (Change change :
        ChangeTally.all(match.designs, match.before.results(), match.after.results())) {
      double tolerance = tolerances.of(change.measure());
      boolean isSpeed = change.measure() == Measure.SPEED;
      Ruling ruling =
          isSpeed && untimed.contains(change.variant())
              ? Ruling.NOT_JUDGED
              : Ruling.of(change, tolerance);
      changes.add(new Judged(change, tolerance, ruling));
      if (isSpeed && !untimed.contains(change.variant())) {
        match.notes.addAll(cautions(change, tolerance, ruling, yardstick));
      }
      if (change.broken() > 0) {
        match.notes.add(
            change.planner()
                + " has "
                + Text.show(change.broken())
                + " more error or invalid_route runs.");
      }
    }
    notes = List.copyOf(match.notes);
  }

  private static List<String> cautions(
      Change speed, double tolerance, Ruling ruling, Yardstick yardstick) {
    if (ruling == Ruling.NOT_JUDGED) {
      return List.of(
          "The speed of "
              + speed.planner()
              + " is not judged: an interval needs "
              + ClusteredRatio.MIN_CLUSTERS
              + " worlds that it solves, or as many pairs on a fixed map.");
    }
    List<String> cautions = new ArrayList<>();
    double seen = Ruling.lossSurelySeen(speed, tolerance);
    if (ruling != Ruling.REGRESSION && seen > tolerance + BLIND_SPOT) {
      cautions.add(
          String.format(
              Locale.ROOT,
              "These scenarios are too few to guard the speed of %s closely: a loss of up to %.0f%% may pass. Add worlds.",
              speed.planner(),
              100 * seen));
    }
    if (!speed.coversProcesses()) {
      cautions.add(
          "Too few processes took these times for the intervals to cover how processes differ, so a verdict on speed may be chance. Run both with --set processes=8.");
    }
    if (!yardstick.isSameMachine()) {
      cautions.add(
          "The folders were timed on different kinds of machine or JVM, which can favour one planner.");
    }
    return cautions;
  }

  /** Whether any planner got worse beyond its tolerance. */
  public boolean hasRegression() {
    return changes.stream().anyMatch(one -> one.ruling == Ruling.REGRESSION);
  }

  /** For people. */
  public String markdown() {
    return new ComparisonText(this).text();
  }

  /** For programs. */
  public Map<String, Object> keys() {
    return Trees.map(
        "old", oldFolder,
        "new", newFolder,
        "scenarios", scenarios,
        "regression", hasRegression(),
        "notes", notes,
        "changes", changes.stream().map(Comparison::keys).toList());
  }

  private static Map<String, Object> keys(Judged judged) {
    Change change = judged.change;
    Map<String, Object> keys =
        Trees.map(
            "variant",
            change.variant(),
            "planner",
            change.planner(),
            "metric",
            change.measure().label());
    List<Double> ends = change.estimate().toList();
    List<String> names = List.of("change", "ci_low", "ci_high");
    for (int i = 0; i < names.size(); i++) {
      keys.put(names.get(i), i < ends.size() ? ends.get(i) : Double.NaN);
    }
    keys.putAll(
        Trees.map(
            "pairs", change.pairs(),
            "worse", change.worse(),
            "better", change.better(),
            "tolerance", judged.tolerance,
            "verdict", judged.ruling.label()));
    keys.put(
        "changed_most",
        change.movers().stream()
            .map(it -> Trees.map("scenario", it.scenario(), "old", it.before(), "new", it.after()))
            .toList());
    return keys;
  }
}
