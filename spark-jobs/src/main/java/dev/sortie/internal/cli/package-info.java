/**
 * The commands. Each reads its options, and wires the other packages together. Start at {@code
 * Main}.
 */
package dev.sortie.internal.cli;
