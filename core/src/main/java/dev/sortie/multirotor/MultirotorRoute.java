package dev.sortie.multirotor;

/** What a multirotor planner may return. Later releases may add kinds. */
public sealed interface MultirotorRoute permits Trajectory, Polyline, PiecewisePolynomial {}
