/**
 * Closed-loop flight: the MSA* paper's section VI-A. The forecast is what a plan is made in, and
 * the true sky drifts from it. Start at {@code Pilot}, which flies, and replans when the {@code
 * Triggers} say so.
 */
package dev.sortie.internal.flight.loop;
