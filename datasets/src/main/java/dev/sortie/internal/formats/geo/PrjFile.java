package dev.sortie.internal.formats.geo;

import dev.sortie.internal.input.DataFile;
import java.util.Optional;

/** The {@code .prj} file beside a grid or a shapefile, which gives its coordinate system in WKT. */
public final class PrjFile {
  private PrjFile() {}

  /** Its text, for {@link Crs#of}, if there is such a file. */
  public static Optional<String> beside(DataFile data) {
    return data.withExtension(".prj").map(DataFile::text);
  }
}
