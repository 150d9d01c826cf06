package dev.sortie.flight;

/** What a flight planner may return. Later releases may add kinds. */
public sealed interface FlightPlan permits FlightRoute, NodeRoute, FlightPath {}
