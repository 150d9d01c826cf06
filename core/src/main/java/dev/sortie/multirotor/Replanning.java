package dev.sortie.multirotor;

/**
 * Flying while planning again and again. A planner never sees this: it is given each step as a
 * problem of its own.
 *
 * @param periodS the flight time between plans
 * @param deadlineS the CPU time beyond which a step counts as late
 * @param sensorRangeM the distance at which a hidden obstacle becomes known
 */
public record Replanning(double periodS, double deadlineS, double sensorRangeM) {}
