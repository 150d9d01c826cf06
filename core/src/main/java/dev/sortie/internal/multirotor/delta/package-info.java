/**
 * Searches that keep to a corridor of cells: Schräder, Schleich and Behnke, "Two-step Planning of
 * Dynamic UAV Trajectories using Iterative δ-Spaces". A delta-space is the cells of every grid path
 * within some length of the shortest, and a tunnel those near one shortest path. Start at {@code
 * Corridor}, and then at {@code WideningSearch}.
 */
package dev.sortie.internal.multirotor.delta;
