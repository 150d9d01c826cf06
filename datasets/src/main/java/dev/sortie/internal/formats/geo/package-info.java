/**
 * Places on the Earth: coordinate systems, the standard atmosphere, and the {@code Placement} that
 * ties the x and y of a world to latitude and longitude.
 */
package dev.sortie.internal.formats.geo;
