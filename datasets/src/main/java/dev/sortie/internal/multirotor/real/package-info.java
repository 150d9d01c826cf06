/**
 * Obstacles of a multirotor world from real files. Every obstacle is a box, so a mesh is cut into a
 * box for each cell that it passes through. Start at {@code RealObstacles}.
 */
package dev.sortie.internal.multirotor.real;
