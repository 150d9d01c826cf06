/**
 * Gridded wind from NetCDF and GRIB files. A slab is one component on one level at one time. Start
 * at {@code Slab}.
 */
package dev.sortie.internal.formats.wind;
