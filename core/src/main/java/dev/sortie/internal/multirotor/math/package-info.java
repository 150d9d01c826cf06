/**
 * Polynomials in time, with their roots and extrema. A {@code Curve} is one axis of a primitive,
 * and a {@code SweptPath} all three. The route check uses none of this.
 */
package dev.sortie.internal.multirotor.math;
