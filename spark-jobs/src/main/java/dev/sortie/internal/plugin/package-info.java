/**
 * Runs planners apart from Spark and from each other. {@link dev.sortie.internal.plugin.Plugins}
 * loads users' plug-ins. A {@link dev.sortie.internal.plugin.Worker} is an executor's handle on a
 * child JVM, in which {@code WorkerMain} sets a planner up, warms it up and times it.
 */
package dev.sortie.internal.plugin;
