/**
 * The keys of a flight case: each class reads one section into the model. A {@code FlightCase} is
 * the problem that they give together.
 */
package dev.sortie.internal.flight.keys;
