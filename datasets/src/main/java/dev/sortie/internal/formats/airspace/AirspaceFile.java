package dev.sortie.internal.formats.airspace;

import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Format;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.InputFiles;
import java.util.ArrayList;
import java.util.List;

/** Hands a file of airspace to the reader of its format. */
public final class AirspaceFile {
  private AirspaceFile() {}

  /** All the airspace of a file or an archive, of which there is some. */
  public static List<Airspace> read(DataFile named, Hints hints) {
    List<Airspace> all = new ArrayList<>();
    for (DataFile file : Door.open(List.of(named), Use.AIRSPACE)) {
      all.addAll(readPlain(file, hints));
    }
    if (all.isEmpty()) {
      throw named.error(
          "holds no zone as OpenAir, JSON, KML or a shapefile: no polygon and no circle");
    }
    return all;
  }

  private static List<Airspace> readPlain(DataFile file, Hints hints) {
    Format format = Format.of(file);
    return switch (format) {
      case OPENAIR, TEXT -> OpenAir.read(described(file, "OpenAir"), hints);
      case ZONES_JSON, JSON -> JsonZones.read(whole(file), hints);
      case KML -> Kml.read(described(file, "KML"), hints);
      case SHAPEFILE -> Shapefile.read(whole(file), hints);
      default -> throw format.refusal(file, Use.AIRSPACE);
    };
  }

  private static DataFile described(DataFile file, String format) {
    file.account().fact(Account.FORMAT, format).fact(Account.CRS, Crs.WGS84.name);
    return file;
  }

  static DataFile whole(DataFile file) {
    if (file.read(DataFile.Open::size) > InputFiles.MAX_BYTES) {
      throw file.error(
          "is over the limit of %d MB; cut it to the world with ogr2ogr's -spat"
              .formatted(InputFiles.MAX_BYTES >> 20));
    }
    return file;
  }
}
