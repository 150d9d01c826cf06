/**
 * Lower bounds on the cost to the goal. LQMT is the least effort plus time with no limits or
 * obstacles, the 1-D heuristic is the exact cost of the slowest axis, and {@code ObstacleHeuristic}
 * raises either by what stands in the way. Start at {@code HeuristicKind}.
 */
package dev.sortie.internal.multirotor.heuristic;
