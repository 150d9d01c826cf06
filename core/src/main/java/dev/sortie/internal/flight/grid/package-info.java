/**
 * A world as cells, and the cost of tracks through them. A cell is marked when an obstacle touches
 * any part of it at any instant, so a track through unmarked cells is clear in continuous space and
 * time. Values and costs are whole numbers, so that sums do not depend on their order. Start at
 * {@code Grid}, and then at {@code Pricer}.
 */
package dev.sortie.internal.flight.grid;
