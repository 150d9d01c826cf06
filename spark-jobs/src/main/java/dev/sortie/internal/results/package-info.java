/**
 * The results folder, on any of Hadoop's file systems. Each {@code Table} has a record for its
 * rows. A piece is one file in each growing table, published together. Start at {@code Results} for
 * reading and {@code ResultsWriter} for writing.
 */
package dev.sortie.internal.results;
