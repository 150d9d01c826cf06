/**
 * The lattices of Schleich and Behnke, "Search-based Planning of Dynamic MAV Trajectories Using
 * Local Multiresolution State Lattices". A level is a cube around the start, and each is twice as
 * coarse as the one inside it. A {@code StepRule} bends primitives onto its grid. Start at {@code
 * MultiresSuccessors}.
 */
package dev.sortie.internal.multirotor.multires;
