package dev.sortie.internal.formats.raster;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.Advice;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.PrjFile;
import dev.sortie.internal.input.DataFile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a user says of a raster.
 *
 * @param crs overrides the file's own coordinate system, unless it is null
 */
public record Reading(@Nullable Crs crs, Kind kind) {
  /** What samples are, which decides how they may be resampled. */
  public enum Kind {
    HEIGHTS("max"),
    COUNTS("sum"),
    DENSITIES("average");

    private final String resampling;

    Kind(String resampling) {
      this.resampling = resampling;
    }
  }

  /** The given system, or else the one that a file defines, or else that of its .prj file. */
  Crs crs(DataFile file, Optional<String> definition) {
    if (crs != null) {
      return crs;
    }
    String text =
        definition
            .or(() -> PrjFile.beside(file))
            .orElseThrow(
                () ->
                    file.error(
                        "names no coordinate system and has no .prj file; set crs, as EPSG:32632"));
    try {
      return Crs.of(text, file.name());
    } catch (InputException e) {
      throw unplaced(file, e.problem());
    }
  }

  /** The error for a coordinate system that cannot be used. */
  InputException unplaced(DataFile file, String problem) {
    return file.error(problem + "; set crs, or " + Advice.toDegrees(file, kind.resampling));
  }
}
