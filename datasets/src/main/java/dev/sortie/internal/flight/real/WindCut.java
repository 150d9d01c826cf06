package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.WindField;
import dev.sortie.internal.formats.wind.Slab;
import dev.sortie.internal.input.DataFile;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Works out the wind at each node of a world, along the world's own axes. */
public final class WindCut {
  /**
   * How to read wind.
   *
   * @param time null if the files may hold only one
   * @param holds whether the highest and lowest levels stand for all beyond them
   * @param standardHeights whether levels lie where the standard atmosphere has them
   */
  public record Options(@Nullable Instant time, boolean holds, boolean standardHeights) {}

  /** The wind to the true east, as x, and north. */
  @FunctionalInterface
  private interface Source {
    Coordinate knotsAt(int x, int y, double altitudeFt);
  }

  private WindCut() {}

  /**
   * The wind of a world, as {@link #unpack} reads it.
   *
   * @param area empty for a world with no place, which only a table without stations can serve
   */
  public static byte[] cut(List<DataFile> files, Optional<Area> area, Size size, Options options) {
    Source source = source(files, area, size, options);
    int cells = size.columns() * size.levels();
    ByteBuffer bytes = ByteBuffer.allocate(8 * cells);
    for (int x = 0; x < size.xNmi(); x++) {
      for (int y = 0; y < size.yNmi(); y++) {
        double north = area.isPresent() ? area.get().placement().northRad(x, y) : 0;
        double sin = StrictMath.sin(north);
        double cos = StrictMath.cos(north);
        for (int z = 0; z < size.levels(); z++) {
          Coordinate knots = source.knotsAt(x, y, Size.altitudeFt(z));
          bytes.putFloat(4 * size.cell(x, y, z), (float) (knots.x * cos + knots.y * sin));
          bytes.putFloat(4 * (cells + size.cell(x, y, z)), (float) (knots.y * cos - knots.x * sin));
        }
      }
    }
    return bytes.array();
  }

  /** The wind that {@link #cut} packed. */
  public static WindField unpack(byte[] bytes, Size size) {
    float[] eastKn = new float[bytes.length / 8];
    float[] northKn = new float[eastKn.length];
    ByteBuffer.wrap(bytes).asFloatBuffer().get(eastKn).get(northKn);
    return new WindField(size, eastKn, northKn);
  }

  private static Source source(
      List<DataFile> files, Optional<Area> area, Size size, Options options) {
    List<Slab> slabs = new ArrayList<>();
    for (DataFile file : files) {
      Optional<List<Slab>> own = Slab.index(file);
      if (own.isEmpty()
          && (files.size() > 1 || file.name().matches("(?i).*\\.(nc4?|gri?b2?|zip)"))) {
        throw file.error(
            "is not NetCDF or GRIB2" + (files.size() > 1 ? ", and a CSV must stand alone" : ""));
      } else if (own.isEmpty()) {
        return new WindsAloft(file, area, size, options.holds)::knotsAt;
      }
      slabs.addAll(own.get());
    }
    String name = files.get(0).name() + (files.size() > 1 ? " with the other files" : "");
    Area placed =
        area.orElseThrow(
            () -> new InputException(name, "needs a world that is placed with world.centre"));
    List<Profile> profiles = new PressureLevels(name, slabs, placed, options).profiles();
    return (x, y, altitudeFt) -> profiles.get(size.column(x, y)).knotsAt(altitudeFt);
  }
}
