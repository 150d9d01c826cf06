/**
 * What every planner implements, in any domain. Public: a planner built against one release works
 * in every later one.
 */
package dev.sortie.api;
