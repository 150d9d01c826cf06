/**
 * Statistics, as functions of rows. A share of the runs is read into {@code PlannerRuns}, and
 * summed into a {@code Tally}. Tallies merge, so shares can be summed anywhere. Start at {@code
 * Findings}.
 */
package dev.sortie.internal.stats;
