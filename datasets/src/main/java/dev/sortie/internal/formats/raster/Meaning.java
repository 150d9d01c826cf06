package dev.sortie.internal.formats.raster;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;

/**
 * What a raster's stored numbers stand for.
 *
 * @param noData NaN if the file names none
 * @param unit empty if the file names none
 */
record Meaning(double noData, double scale, double offset, String unit) {
  static final Meaning PLAIN = new Meaning(Double.NaN, 1, 0, "");

  /** The value, or NaN for a void. */
  double of(double stored) {
    return (float) stored == (float) noData || !Double.isFinite(stored)
        ? Double.NaN
        : stored * scale + offset;
  }

  /** The same, but for what some texts of a file say; an empty one says nothing. */
  Meaning with(DataFile file, String newNoData, String newScale, String newOffset, String newUnit) {
    return new Meaning(
        number(file, newNoData, noData),
        number(file, newScale, scale),
        number(file, newOffset, offset),
        newUnit.isEmpty() ? unit : newUnit);
  }

  private static double number(DataFile file, String text, double fallback) {
    double value = text.isEmpty() ? fallback : Decimals.parse(text);
    if (Double.isNaN(value) && !text.matches("(?i)|[-+]?(nan|inf|1\\.797\\d*e\\+308)")) {
      throw file.error("has " + Text.show(text) + " as its no-data value, scale or offset");
    }
    return value;
  }
}
