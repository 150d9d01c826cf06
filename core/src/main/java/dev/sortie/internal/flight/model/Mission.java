package dev.sortie.internal.flight.model;

import dev.sortie.flight.Waypoint;

/**
 * A flight through a world.
 *
 * @param goal its minute is the earliest arrival
 */
public record Mission(
    World world,
    Vehicle vehicle,
    CostModel cost,
    Waypoint start,
    Waypoint goal,
    int latestMinute) {}
