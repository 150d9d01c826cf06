/**
 * Layers of a flight world from real files. A cut is the part of a file that lies within the world,
 * resampled to its cells. Start at {@code RealLayers}.
 */
package dev.sortie.internal.flight.real;
