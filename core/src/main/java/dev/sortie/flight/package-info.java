/**
 * The flight domain as a planner sees it. x is east and y is north. Nodes sit at whole nautical
 * miles, at whole minutes and at 500, 1500, ... ft, each in the centre of its cell. A track is the
 * straight flight from one node to another. A planner that leaves the nodes reads the {@link
 * dev.sortie.flight.FlightWorld}, and returns a {@link dev.sortie.flight.FlightPath}.
 */
package dev.sortie.flight;
