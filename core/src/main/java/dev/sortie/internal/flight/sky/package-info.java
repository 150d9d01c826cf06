/** The public view of a flight's world off the nodes, which answers from the route check. */
package dev.sortie.internal.flight.sky;
