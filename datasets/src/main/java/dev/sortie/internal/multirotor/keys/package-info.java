/** The keys of a multirotor case: its world, vehicle, start and goal. Start at {@code Layout}. */
package dev.sortie.internal.multirotor.keys;
