/**
 * Airspace and drone zones. Each reader gives a list of {@code Airspace}: an outline in longitude
 * and latitude, between two limits. Start at {@code Airspace}.
 */
package dev.sortie.internal.formats.airspace;
