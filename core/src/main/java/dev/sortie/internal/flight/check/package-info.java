/**
 * The route check. It reads the world's own shapes, in continuous space and time, and shares no
 * collision or cost code with the planners. {@code RouteCheck} scores a route of nodes on its
 * cells, and {@code PathCheck} any path by the integral.
 */
package dev.sortie.internal.flight.check;
