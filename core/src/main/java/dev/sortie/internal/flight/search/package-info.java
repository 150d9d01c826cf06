/**
 * The planners of Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning
 * in Large Dynamic Environments". They share one search loop and differ only in their lattice, so a
 * speedup between them is the algorithm's own. Start at {@code Search} for A*, and at {@code
 * ClearSkySearch} and {@code Wavefront} for the sweeps through time.
 *
 * <p>Tried, and of no gain: transparent huge pages, which cost more to fault in than they save. For
 * clear-sky, shorter strides of the horizon, other first caps, and wider beams.
 */
package dev.sortie.internal.flight.search;
