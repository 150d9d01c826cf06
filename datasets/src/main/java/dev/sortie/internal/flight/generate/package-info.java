/**
 * Draws the cases of a flight study, as keys that are then read like those of a case file. Start at
 * {@code FlightGenerator}.
 */
package dev.sortie.internal.flight.generate;
