package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.PrjFile;
import dev.sortie.internal.input.DataFile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file of samples on a regular grid. */
public interface Raster {
  /** Some columns and rows; each end is one past the last. */
  record Window(int firstColumn, int endColumn, int firstRow, int endRow) {}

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

  /** The unit that the file gives its values, or an empty text. */
  default String unit() {
    return "";
  }

  /** Passes on each sample of a window once. */
  void scan(Window window, Sink sink);

  /**
   * Opens a file, by what it holds.
   *
   * @param crs overrides the file's own coordinate system, unless it is null
   */
  static Raster open(DataFile file, @Nullable Crs crs) {
    String start = file.start();
    if (start.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
      return GeoTiff.open(file, crs);
    } else if (AsciiGrid.isOne(file)) {
      return AsciiGrid.open(file, crs);
    } else if (start.startsWith("PK\3\4") || file.name().matches("(?is).*\\.hgt")) {
      return SrtmTile.open(file);
    }
    throw file.error("is not a GeoTIFF, an SRTM .hgt tile or an ESRI ASCII grid");
  }

  /** The coordinate system that a {@code .prj} file gives, for a format that has none itself. */
  static Optional<String> crsBeside(DataFile file) {
    return AsciiGrid.isOne(file) ? PrjFile.beside(file) : Optional.empty();
  }
}
