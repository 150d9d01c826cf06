package dev.sortie.internal.results;

import dev.sortie.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * One run that a search asked for.
 *
 * @param trial a hash of all that was asked, which the runs on one scenario share
 * @param settings the planner's as JSON, where they are not the study's
 */
public record TrialRow(
    String trial,
    String stage,
    int scenario,
    String planner,
    @Nullable String settings,
    Status status,
    @Nullable String reason,
    @Nullable Double cost,
    @Nullable Long expansions,
    double cpuMs) {}
