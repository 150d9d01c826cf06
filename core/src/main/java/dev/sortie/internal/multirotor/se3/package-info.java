/**
 * A body that tilts with its thrust, and refinement: Liu, Mohta, Atanasov and Kumar, "Search-Based
 * Motion Planning for Aggressive Flight in SE(3)". A {@code Guide} is a plan of lower order, which
 * the search is drawn towards. Start at {@code BodySuccessors} and {@code PriorHeuristic}.
 */
package dev.sortie.internal.multirotor.se3;
