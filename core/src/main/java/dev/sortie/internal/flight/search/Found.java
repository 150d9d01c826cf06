package dev.sortie.internal.flight.search;

import dev.sortie.flight.Node;
import java.util.List;

/**
 * A search's route.
 *
 * @param leastCost no route of the lattice costs less; 0 if the search proves nothing
 * @param weight the heuristic's weight when it was found
 */
record Found(List<Node> points, double leastCost, double weight) {}
