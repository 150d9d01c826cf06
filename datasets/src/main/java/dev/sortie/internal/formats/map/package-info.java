/** The grid and voxel maps of the Moving AI benchmarks, and their starts and goals. */
package dev.sortie.internal.formats.map;
