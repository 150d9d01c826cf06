/**
 * The multirotor domain: what a planner is given ({@link dev.sortie.multirotor.MultirotorProblem})
 * and what it returns ({@link dev.sortie.multirotor.MultirotorRoute}). Units are metres and
 * seconds, and z is up. In a 2-D world every z is zero.
 */
package dev.sortie.multirotor;
