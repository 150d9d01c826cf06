/**
 * Runs planners apart from Spark and from each other. {@link dev.sortie.internal.plugin.Plugins}
 * loads users' plug-ins. A {@link dev.sortie.internal.plugin.Worker} is an executor's handle on a
 * child JVM, in which {@code WorkerMain} sets a planner up, warms it up and times it.
 *
 * <p>Tried, and not worth it: {@code -Xbatch}, which lowers the noise in CPU time slightly but
 * stalls wall time and so spends time limits; and a much longer warm-up, which makes runs of 2 ms
 * only 3 to 9% faster.
 */
package dev.sortie.internal.plugin;
