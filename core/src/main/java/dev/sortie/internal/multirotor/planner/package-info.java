/**
 * The built-in multirotor planners by name. Each provider reads its settings, and joins a lattice,
 * a heuristic and a search from the other packages. Start at {@code LatticeAStarProvider}, which is
 * the simplest.
 */
package dev.sortie.internal.multirotor.planner;
