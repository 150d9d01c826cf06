package dev.sortie.internal.steer.stress;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.pipeline.Progress;
import dev.sortie.internal.pipeline.Trial;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.report.RoutePage;
import dev.sortie.internal.report.SearchPage;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.steer.Journal;
import dev.sortie.internal.steer.Lab;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.Metric;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Searches a study's ranges for where one planner does worst, and writes those cases. */
public final class Stress {
  private static final int MOST_CASES = 5;

  /** A shrunk case may lose this share of what it was worse than an ordinary scenario. */
  private static final double SLACK = 0.01;

  private static final double TIMED_SLACK = 0.15;

  private final Study study;
  private final Variant variant;
  private final PlannerEntry planner;
  private final Metric metric;
  private final int scenarios;
  private final Hunt hunt;

  /** Prepares to run so many scenarios. */
  public Stress(Study study, String plannerName, Metric metric, int scenarios) {
    this.study = study;
    this.metric = metric;
    this.scenarios = scenarios;
    variant = study.variants().get(0);
    planner = variant.contender(plannerName, "--planner");
    if (variant.hasCases()) {
      throw new InputException(
          "cases", "stress searches a study's ranges, and this lists its cases");
    }
    hunt = new Hunt(variant, variant.planners().indexOf(planner), metric);
  }

  /** Runs or resumes the search. */
  public Catch run(Plugins plugins, String folder, @Nullable String master, Progress progress) {
    Map<String, Object> asked =
        Trees.map(
            "command",
            "stress",
            "planner",
            planner.name(),
            "metric",
            metric.label(),
            "runs",
            scenarios);
    try (Journal journal = new Journal(folder, asked, study, plugins, master, progress)) {
      Map<String, Shrinking> cases = find(journal, progress);
      journal.flush();
      List<Trial> replays = cases.values().stream().map(one -> trial(one, one.caseKeys())).toList();
      var results =
          (cases.isEmpty() ? List.<List<RunResult>>of() : journal.trials.run(replays)).iterator();
      cases.forEach((name, shrunk) -> write(journal, name, shrunk, results.next()));
      Catch found =
          new Catch(planner.name(), variant.planners().get(0).name(), metric, hunt, cases);
      journal.folder.publish("stress.json", Json.write(found.keys(), true) + "\n");
      journal.folder.publish(Results.REPORT, SearchPage.stress(study.name(), found.keys()));
      return found;
    }
  }

  /** The shrunk cases, by the names of their files. */
  Map<String, Shrinking> find(Lab lab, Progress progress) {
    hunt.run(scenarios, lab, progress);
    List<Shrinking> worst = shrinkings(hunt.worst(MOST_CASES));
    List<Shrinking> failed = shrinkings(hunt.failures(MOST_CASES));
    List<Shrinking> all = new ArrayList<>(worst);
    all.addAll(failed);
    progress.note("Shrinking " + all.size() + " cases.");
    shrink(all, lab);
    worst.sort(Comparator.comparingDouble(one -> -one.duel.badness()));
    Map<String, Shrinking> cases = new LinkedHashMap<>();
    failed.forEach(one -> cases.put("failed/" + (failed.indexOf(one) + 1), one));
    worst.forEach(one -> cases.put("worst/" + (worst.indexOf(one) + 1), one));
    return cases;
  }

  private List<Shrinking> shrinkings(List<Hunt.Find> finds) {
    List<Shrinking> all = new ArrayList<>();
    for (Hunt.Find find : finds) {
      all.add(new Shrinking(find, hunt.scenario(find).caseKeys(), isAsBad(find.duel())));
    }
    return all;
  }

  private Predicate<Duel> isAsBad(Duel found) {
    if (found.isFailure()) {
      return tried -> tried.isFailure() && tried.kind().equals(found.kind());
    }
    double lead = Math.max(0, found.badness() - hunt.usualBadness());
    double least = found.badness() - lead * (metric.isTimed() ? TIMED_SLACK : SLACK);
    return tried -> tried.badness() >= least;
  }

  /** The cases take their steps together, which keeps several cores busy. */
  private void shrink(List<Shrinking> all, Lab lab) {
    while (true) {
      Map<Shrinking, Trial> steps = new LinkedHashMap<>();
      all.forEach(one -> one.next().ifPresent(keys -> steps.put(one, trial(one, keys))));
      if (steps.isEmpty()) {
        return;
      }
      List<List<TrialRow>> rows = lab.run("shrink", List.copyOf(steps.values()));
      var answers = rows.iterator();
      steps.keySet().forEach(one -> one.learn(Duel.of(answers.next(), metric)));
    }
  }

  private Trial trial(Shrinking shrinking, Map<String, Object> caseKeys) {
    Trial found = shrinking.find.trial();
    return new Trial(found.scenario(), null, caseKeys, found.planners(), null, found.timings());
  }

  private void write(Journal journal, String name, Shrinking shrunk, List<RunResult> results) {
    Scenario<?, ?> scenario = variant.scenario(shrunk.caseKeys(), study.files());
    String note =
        "a case in which %s %s, among %s scenarios that stress chose. It is no sample of the study"
            .formatted(
                planner.name(),
                shrunk.duel.isFailure() ? "fails" : "has a poor " + metric.label(),
                scenarios);
    Map<String, Object> keys = Trees.map(Case.SEARCHED_FOR, note);
    keys.putAll(variant.caseKeys(scenario, variant.runSeed(shrunk.find.family(), 0)));
    journal.folder.publish(
        name + ".yaml", YamlWriter.write(InputFiles.relocate(keys, study.files()::absolute)));
    Map<String, RunResult> runs = new LinkedHashMap<>();
    runs.put(planner.name(), results.get(1));
    runs.put(variant.planners().get(0).name(), results.get(0));
    journal.folder.publish(
        name + ".html", RoutePage.html(name, scenario, runs, "This is " + note + "."));
  }
}
