/**
 * Best-first search over any lattice. A state is a packed {@code long}, and a node is its index in
 * the {@code SearchTree}. Storage is flat and paged, and counted against the budget. Start at
 * {@code AStar}.
 */
package dev.sortie.internal.multirotor.search;
