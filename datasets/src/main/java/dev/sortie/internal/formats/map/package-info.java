/**
 * The grid and voxel maps of the Moving AI benchmarks, and their starts and goals. Start at {@code
 * MovingAiMap}.
 */
package dev.sortie.internal.formats.map;
