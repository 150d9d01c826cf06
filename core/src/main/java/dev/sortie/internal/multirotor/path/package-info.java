/**
 * The planners that need no dynamics: A* over the occupancy cells, and Theta*, which is the same
 * search with straight lines to any ancestor in sight. Start at {@code CellSearch}.
 */
package dev.sortie.internal.multirotor.path;
