/**
 * What every planner implements, in any domain. Public: a planner built against one release works
 * in every later one. Start at {@link dev.sortie.api.PlannerProvider}.
 */
package dev.sortie.api;
