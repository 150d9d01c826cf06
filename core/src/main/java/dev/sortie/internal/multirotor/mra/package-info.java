/**
 * Multi-Resolution A* as in Seine, "Dynamic UAV Trajectory Planning using Multi-Resolution A*".
 *
 * <p>Level 0 is the <i>anchor</i>: the uniform lattice, searched with weight 1. Level n holds the
 * states on a grid of 2^n position units, and its primitives last 2^n steps. A level is
 * <i>valid</i> while its best key is within the bound of the anchor's, and <i>blocked</i> while its
 * search stagnates.
 */
package dev.sortie.internal.multirotor.mra;
