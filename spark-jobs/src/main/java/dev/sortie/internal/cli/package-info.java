/**
 * The commands. Each reads its options, and wires the other packages together. Start at {@code
 * Main}.
 *
 * <p>Tried, and of no gain: a class-data archive to start {@code plan} sooner.
 */
package dev.sortie.internal.cli;
