/**
 * Airspace and drone zones. {@code AirspaceFile} gives a list of {@code Airspace}: outlines in
 * longitude and latitude, between two limits. Each reader fills a {@code Draft} for each record,
 * and a record's fault travels with it, since it matters only over the world. KML and shapefiles
 * are turned into GeoJSON's features, so that all three read their limits alike.
 */
package dev.sortie.internal.formats.airspace;
