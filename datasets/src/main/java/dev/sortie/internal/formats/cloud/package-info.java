/** Point clouds, as lists of x, y and z in metres. Start at {@code CloudFile}. */
package dev.sortie.internal.formats.cloud;
