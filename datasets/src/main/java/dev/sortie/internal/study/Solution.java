package dev.sortie.internal.study;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One improvement by an anytime planner, with its effort so far.
 *
 * @param solution counts from 0
 * @param cost the route check's
 * @param setting the value then of whatever the planner changes as it goes
 * @param bound the factor within which the cost is proven optimal
 */
public record Solution(
    int solution,
    double cost,
    long expansions,
    double cpuMs,
    double setting,
    @Nullable Double bound)
    implements Serializable {}
