/**
 * Readers of data files, which know no domain. Every file goes through the {@code Door}: it unpacks
 * archives and names each {@code Format} from its content. The packages below this one then read
 * it, and tell the file's {@code Account} what they found.
 */
package dev.sortie.internal.formats;
