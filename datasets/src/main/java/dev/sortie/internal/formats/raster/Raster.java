package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.Advice;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Format;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.input.DataFile;

/** A file of samples on a regular grid. */
public interface Raster {
  /** Some columns and rows; each end is one past the last. */
  record Window(int firstColumn, int endColumn, int firstRow, int endRow) {
    /** Whether it has no sample. */
    public boolean isEmpty() {
      return columns() <= 0 || rows() <= 0;
    }

    /** Its width. */
    public int columns() {
      return endColumn - firstColumn;
    }

    /** Its height. */
    public int rows() {
      return endRow - firstRow;
    }

    Window within(Window other) {
      return new Window(
          Math.max(firstColumn, other.firstColumn),
          Math.min(endColumn, other.endColumn),
          Math.max(firstRow, other.firstRow),
          Math.min(endRow, other.endRow));
    }

    Window moved(int columns, int rows) {
      return new Window(firstColumn + columns, endColumn + columns, firstRow + rows, endRow + rows);
    }
  }

  /** Takes samples, in no set order. */
  @FunctionalInterface
  interface Sink {
    /** Takes one, which is NaN for a void. */
    void accept(int column, int row, double value);
  }

  /** The file. */
  DataFile file();

  /** Where the samples lie. */
  Frame frame();

  /** What the file says of its values, if they are heights. */
  default Heights heights() {
    return frame().crs.heights;
  }

  /** The same with its numbers as they are stored, before any scale and offset. */
  default Raster stored() {
    return this;
  }

  /** Passes on each sample of a window once. */
  void scan(Window window, Sink sink);

  /** Opens a file that is not packed, by what it holds. */
  static Raster open(DataFile file, Reading reading) {
    Format format = Door.name(file);
    return switch (format) {
      case TIFF -> GeoTiff.open(file, reading);
      case ASCII_GRID -> AsciiGrid.open(file, reading);
      case VRT -> Vrt.open(file, reading);
      case DTED -> Dted.open(file);
      case HGT -> SrtmTile.open(file);
      default ->
          throw file.withExtension(".hdr").isPresent()
              ? file.error(
                  "is a grid with an .hdr file, which is not read; " + Advice.toGeoTiff(file))
              : format.refusal(file, Use.RASTER);
    };
  }
}
