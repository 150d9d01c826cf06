/** Which nodes and tracks a planner has: section IV of the MSA* paper. */
package dev.sortie.internal.flight.lattice;
