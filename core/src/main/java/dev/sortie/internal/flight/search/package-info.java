/**
 * The planners of Wu, Campbell and Merz, "Multi-Objective Four-Dimensional Vehicle Motion Planning
 * in Large Dynamic Environments". They share one search loop and differ only in their lattice, so a
 * speedup between them is the algorithm's own.
 */
package dev.sortie.internal.flight.search;
