/**
 * Draws the cases of a multirotor study: a {@code Scenery}, then pairs of start and goal in it.
 * Start at {@code MultirotorGenerator}.
 */
package dev.sortie.internal.multirotor.generate;
