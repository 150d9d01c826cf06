/**
 * What a flight is: continuous shapes and numbers, with no collision or cost code. A hazard is an
 * aircraft or a storm, and a zone stands still. Start at {@code Mission} and its {@code World}.
 */
package dev.sortie.internal.flight.model;
