package dev.sortie.internal.results;

import dev.sortie.internal.study.Solution;

/** One improvement by an anytime planner. */
public record SolutionRow(
    String variant, int scenario, String planner, @Flat Solution found, int repeat) {}
