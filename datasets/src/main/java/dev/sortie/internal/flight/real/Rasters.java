package dev.sortie.internal.flight.real;

import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.raster.Frame;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.formats.raster.Reading;
import dev.sortie.internal.input.DataFile;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Opens the rasters of a layer. */
final class Rasters {
  /** The layers of quality that ASTER, ALOS and Copernicus pack beside their heights. */
  private static final Pattern QUALITY =
      Pattern.compile("(?is).*_(num|msk|stk|edm|flm|hem|wbm|ql\\w*)\\.tiff?");

  /** At the default cell each is then 116 m wide, near the spacing of SRTM's samples. */
  static final int MOST_PER_CELL = 16;

  private static final double MOST_PATCHES = 4e6;

  private Rasters() {}

  /** With an empty {@code crs}, each file is in its own system. */
  static List<Raster> open(List<DataFile> files, String crs, Reading.Kind kind) {
    Reading reading = new Reading(crs.isEmpty() ? null : Crs.of(crs, files.get(0).name()), kind);
    return files.stream().flatMap(file -> open(file, reading).stream()).toList();
  }

  private static List<Raster> open(DataFile file, Reading reading) {
    List<DataFile> members = Door.open(List.of(file), Use.RASTER);
    List<DataFile> data =
        members.stream().filter(member -> !QUALITY.matcher(member.name()).matches()).toList();
    List<Raster> rasters = new ArrayList<>();
    for (DataFile member : data.isEmpty() ? members : data) {
      Raster raster = Raster.open(member, reading);
      for (Raster other : rasters) {
        if (other.frame().isSameGrid(raster.frame())) {
          throw file.error(
              "holds several rasters of one place, such as "
                  + member.path().getFileName()
                  + "; unpack it, and name the one to read");
        }
      }
      rasters.add(raster);
    }
    file.account().skipped(members.size() - rasters.size(), "layers of quality in the archive");
    return rasters;
  }

  /** Patches along a cell's side: about two to a sample, as far as memory allows. */
  static int patchesPerCell(List<Raster> rasters, Area area) {
    double samples = 1;
    double x = area.size().wide() / 2.0;
    double y = area.size().deep() / 2.0;
    for (Raster raster : rasters) {
      Frame frame = raster.frame().near(area.placement().centre()).orElse(raster.frame());
      double inCell =
          frame.locate(area.position(x, y)).distance(frame.locate(area.position(x + 1, y)));
      samples = inCell > samples ? inCell : samples;
    }
    double room = Math.floor(Math.sqrt(MOST_PATCHES / area.size().columns()));
    return (int) Math.max(1, Math.min(Math.min(MOST_PER_CELL, room), Math.ceil(2 * samples)));
  }
}
