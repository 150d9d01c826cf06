package dev.sortie.internal.flight.keys;

import dev.sortie.flight.Fix;
import dev.sortie.flight.Node;
import java.util.List;

/**
 * The node at which a flight joins the lattice.
 *
 * @param way the places from the very end to the node; empty if they are one
 */
public record Gate(Node node, List<Fix> way) {}
