package dev.sortie.flight;

/** A node: a place, an altitude of 500, 1500, ... ft, and a time. */
public record Waypoint(int xNmi, int yNmi, int altitudeFt, int minute) {}
