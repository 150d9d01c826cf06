/**
 * Planners in other languages, which speak docs/reference/protocol.md. A {@link
 * dev.sortie.internal.plugin.outside.Program} is a Python file or an executable, a {@code Child} is
 * its running process, and an {@link dev.sortie.internal.plugin.outside.OutsidePlanner} makes that
 * look like any other planner.
 */
package dev.sortie.internal.plugin.outside;
