/** What a flight scenario, run and route point add to the results tables. */
package dev.sortie.internal.flight.columns;
