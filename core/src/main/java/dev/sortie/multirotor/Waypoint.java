package dev.sortie.multirotor;

/**
 * One point of a trajectory.
 *
 * @param second the time since the start
 * @param control held until the next point; ignored at the last
 */
public record Waypoint(double second, State state, Vec3 control) {}
