/**
 * The state lattice of Liu et al., in whole numbers.
 *
 * <p>Under control of order n, derivative k moves in <i>units</i> of {@code du * tau^(n-k) /
 * (n-k)!}, counted from the start. The axes are independent but for collisions, so each has its own
 * small graph: an {@code AxisState} is one axis's position and rates, and a {@code Move} is an edge
 * between two. A <i>state</i> is three axis states packed into a {@code long}, and a {@code
 * Primitive} is three moves of equal duration. An axis that the vehicle does not move along has one
 * state and one move.
 *
 * <p>A move lasts {@code 2^level} <i>steps</i> of tau. Its <i>push</i> is its control times its
 * steps, in units of du: the change in the highest derivative that the state holds.
 */
package dev.sortie.internal.multirotor.lattice;
