package dev.sortie.internal.report;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The route viewer as a page of its own, for one planned case. */
public final class RoutePage {
  private RoutePage() {}

  /** The page. A run that gave no route still shows its world. */
  public static String html(String name, Case planned, RunResult result) {
    String planner = planned.planner().name();
    return html(name, planned.scenario(), Map.of(planner, result), "");
  }

  /** The page of several planners' runs, which is about the first, under a notice. */
  public static String html(
      String name, Scenario<?, ?> scenario, Map<String, RunResult> results, String notice) {
    List<Map<String, Object>> runs = new ArrayList<>();
    Map<String, List<Map<String, Object>>> routes = new LinkedHashMap<>();
    results.forEach(
        (planner, result) -> {
          runs.add(result.columns());
          runs.get(runs.size() - 1).put("planner", planner);
          if (!result.route().isEmpty()) {
            routes.put(planner, result.route());
          }
        });
    Map<String, Object> data =
        Trees.map("runs", runs, "scene", scene(scenario, routes), "notice", notice);
    return Page.html(name + ", by " + results.keySet().iterator().next(), "route.js", data);
  }

  static <P> Map<String, Object> scene(
      Scenario<P, ?> scenario, Map<String, List<Map<String, Object>>> routes) {
    return scenario.domain().scene(scenario.problem(), routes).keys();
  }
}
