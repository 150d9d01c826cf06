/**
 * What a multirotor scenario, run and route point add to the results tables. A feature is a column
 * of a scenario. Start at {@code Columns}.
 */
package dev.sortie.internal.multirotor.columns;
