/** What a multirotor scenario, run and route point add to the results tables. */
package dev.sortie.internal.multirotor.columns;
