/** What a flight is: continuous shapes and numbers, with no collision or cost code. */
package dev.sortie.internal.flight.model;
