package dev.sortie.internal.results;

import java.util.Map;

/**
 * One point of a solved run's route.
 *
 * @param own the domain's fields of a point
 */
public record RouteRow(
    String variant, int scenario, String planner, int step, Map<String, Object> own, int repeat) {}
