/**
 * The public view of a flight's world off the nodes. {@code OpenSky} answers from the route check,
 * so a leg that it prices is one that passes.
 */
package dev.sortie.internal.flight.sky;
