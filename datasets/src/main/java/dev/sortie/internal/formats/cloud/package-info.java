/** Scans and models: points, triangles and voxels, in metres. Start at {@code Cloud}. */
package dev.sortie.internal.formats.cloud;
