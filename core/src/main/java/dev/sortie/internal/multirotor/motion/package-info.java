/**
 * Turns any kind of route into a {@link dev.sortie.internal.multirotor.motion.Motion}, the one form
 * that the check and the tables read. {@code RestToRest} is the rule that times a polyline.
 */
package dev.sortie.internal.multirotor.motion;
