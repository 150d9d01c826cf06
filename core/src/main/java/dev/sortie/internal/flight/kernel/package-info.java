/**
 * The arithmetic that is done for all the levels of a column at once. A row holds one cost for each
 * level, and a lane is one level of a row. The scalar and the vector kernel give identical rows.
 * Start at {@code Kernel}.
 */
package dev.sortie.internal.flight.kernel;
