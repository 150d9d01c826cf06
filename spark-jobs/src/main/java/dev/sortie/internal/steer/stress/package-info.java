/**
 * The stress command. A {@code Hunt} draws scenarios from recipes, and breeds from the worst. A
 * family is a drawn scenario and all that was bred from it. {@code Shrinking} then removes the
 * features of a case that do not matter. Start at {@link dev.sortie.internal.steer.stress.Stress}.
 */
package dev.sortie.internal.steer.stress;
