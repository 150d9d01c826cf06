/**
 * Judges trajectories. It shares no code with the planners: they test curves against occupancy
 * cells by finding extrema, and this tests Bezier hulls against the obstacles themselves.
 */
package dev.sortie.internal.multirotor.check;
