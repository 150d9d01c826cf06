/**
 * Flight among obstacles that are hidden until seen. In each step any planner plans afresh, and the
 * vehicle flies one period of that plan. Start at {@code Replanner}.
 */
package dev.sortie.internal.multirotor.replan;
