/**
 * The route check. It reads the world's own shapes, in continuous space and time, and shares no
 * collision or cost code with the planners.
 */
package dev.sortie.internal.flight.check;
