package dev.sortie.internal.flight.real;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.text.Text;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What all worlds of a study share: their size, their place and time, and the files of real layers.
 *
 * @param placement null unless the world is placed on the Earth
 * @param departure null unless it is given
 */
public record Site(
    Size size, @Nullable Placement placement, @Nullable Instant departure, InputFiles files) {
  private static final int USUAL_SIDE_NMI = 50;
  private static final int MAX_SIDE_NMI = 500;
  private static final long MAX_NODES = 100_000_000;
  private static final double FARTHEST_LAT_DEG = 85;

  /** Reads {@code size}, {@code centre} and {@code departure_utc}. */
  public static Site read(Settings world, InputFiles files) {
    Settings sizeKeys = world.section("size");
    Settings terrain = world.section("terrain");
    Instant departure = Times.read(world, "departure_utc");
    Size usual = new Size(USUAL_SIDE_NMI, USUAL_SIDE_NMI, 1, 1);
    Placement.Position centre;
    if (world.has("centre")) {
      centre = position(world.section("centre"), FARTHEST_LAT_DEG);
    } else if (terrain.has("file")) {
      Coverage tiles = RealLayers.coverage(terrain, files);
      centre = files.open(terrain, "file", any -> tiles.middle());
      if (Math.abs(centre.latDeg()) > FARTHEST_LAT_DEG) {
        throw terrain.error("file", "lies within 5 degrees of a pole, where no world can");
      }
      usual = tiles.largest(centre, USUAL_SIDE_NMI);
      // Noted as defaults, so that the stored keys need no file to place the world.
      world.section("centre").number("lat", centre.latDeg(), -90, 90);
      world.section("centre").number("lon", centre.lonDeg(), -180, 180);
    } else {
      return new Site(size(sizeKeys, usual), null, departure, files);
    }
    Size size = size(sizeKeys, usual);
    return new Site(size, Placement.of(centre, size.xNmi(), size.yNmi()), departure, files);
  }

  /** Reads {@code lat} and {@code lon}. */
  public static Placement.Position position(Settings keys, double farthestLatDeg) {
    Placement.Position position =
        new Placement.Position(keys.number("lat", -360, 360), keys.number("lon", -180, 360));
    if (Math.abs(position.latDeg()) > farthestLatDeg) {
      throw keys.error(
          "lat",
          "must be within "
              + Text.show(farthestLatDeg)
              + " degrees of the equator; are lat and lon swapped?");
    }
    return position.near(0);
  }

  /** The world's cells on the Earth, if it is placed. */
  public Optional<Area> area() {
    return Optional.ofNullable(placement).map(at -> new Area(at, size));
  }

  private static Size size(Settings keys, Size usual) {
    Size size =
        new Size(
            (int) keys.whole("x_nmi", usual.xNmi(), 1, MAX_SIDE_NMI),
            (int) keys.whole("y_nmi", usual.yNmi(), 1, MAX_SIDE_NMI),
            (int) keys.whole("ceiling_ft", 15_000, 1000, 60_000) / Size.LEVEL_FT,
            (int) keys.whole("minutes", 90, 2, 1440));
    // A misspelt size would otherwise show as a file that does not cover the world.
    keys.finish();
    long nodes = (long) size.columns() * size.levels() * size.minutes();
    if (nodes > MAX_NODES) {
      throw keys.error("", "gives " + nodes + " nodes, over the limit of " + MAX_NODES);
    }
    return size;
  }
}
