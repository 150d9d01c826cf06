/**
 * What a flight scenario, run and route point add to the results tables. A feature is a column of a
 * scenario. Start at {@code FlightColumns}.
 */
package dev.sortie.internal.flight.columns;
