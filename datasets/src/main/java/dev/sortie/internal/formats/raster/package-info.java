/**
 * Grids of heights and of people. A sample is one value of a file. Samples stream past once, a row
 * at a time, so memory follows the size of the world and not of the file. Start at {@code Raster}.
 */
package dev.sortie.internal.formats.raster;
