/**
 * Which nodes and tracks a planner has: section IV of the MSA* paper. A {@code Region} is a box
 * with its own spacing of planes, and a {@code Step} is a track that leaves a node. Start at {@code
 * Lattice}.
 */
package dev.sortie.internal.flight.lattice;
