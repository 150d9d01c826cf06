package dev.sortie.internal.flight;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.geo.Placement;
import dev.sortie.internal.geo.RealTerrain;
import dev.sortie.internal.geo.SrtmTile;
import dev.sortie.internal.input.InputFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What all worlds of a study share: their size, their place, and real terrain.
 *
 * @param placement null unless the world is placed on the Earth
 * @param realTerrain null unless the terrain comes from files
 */
record Site(Size size, @Nullable Placement placement, @Nullable Terrain realTerrain) {
  private static final int USUAL_SIDE_NMI = 50;
  private static final int MAX_SIDE_NMI = 500;
  private static final long MAX_NODES = 100_000_000;

  /** Reads {@code size}, {@code centre} and {@code terrain.file}. */
  static Site read(Settings world, InputFiles files) {
    Settings sizeKeys = world.section("size");
    Optional<RealTerrain> real = realTerrain(world.section("terrain"), files);
    if (real.isEmpty() && !world.has("centre")) {
      return new Site(size(sizeKeys, USUAL_SIDE_NMI, USUAL_SIDE_NMI), null, null);
    }
    Settings place = world.section("centre");
    Placement.Position centre =
        world.has("centre")
            ? new Placement.Position(place.number("lat", -85, 85), place.number("lon", -180, 180))
            : new Placement.Position(
                place.number("lat", real.orElseThrow().middle().latDeg(), -85, 85),
                place.number("lon", real.orElseThrow().middle().lonDeg(), -180, 180));
    int yNmi = real.map(tiles -> fit(tiles, centre, 0)).orElse(USUAL_SIDE_NMI);
    int xNmi = real.map(tiles -> fit(tiles, centre, yNmi)).orElse(USUAL_SIDE_NMI);
    Size size = size(sizeKeys, xNmi, yNmi);
    Placement placement = Placement.of(centre, size.xNmi(), size.yNmi());
    if (real.isEmpty()) {
      return new Site(size, placement, null);
    }
    Optional<Placement.Position> gap = real.get().gap(placement, size.xNmi(), size.yNmi());
    if (gap.isPresent()) {
      throw world.error(
          "terrain.file",
          String.format(
              Locale.ROOT,
              "does not cover the world at lat %.3f, lon %.3f; list more tiles, move world.centre"
                  + " or shrink world.size",
              gap.get().latDeg(),
              gap.get().lonDeg()));
    }
    return new Site(size, placement, real.get().cut(placement, size.xNmi(), size.yNmi()));
  }

  private static Optional<RealTerrain> realTerrain(Settings terrain, InputFiles files) {
    if (!terrain.has("file")) {
      return Optional.empty();
    }
    List<SrtmTile> tiles = new ArrayList<>();
    for (Map.Entry<String, byte[]> file : files.readAll(terrain, "file").entrySet()) {
      try {
        tiles.add(SrtmTile.read(file.getKey(), file.getValue()));
      } catch (InputException e) {
        throw terrain.error("file", String.valueOf(e.getMessage()));
      }
    }
    return Optional.of(new RealTerrain(tiles));
  }

  /** The longest usual side that the tiles cover: in y if yNmi is 0, and otherwise in x. */
  private static int fit(RealTerrain tiles, Placement.Position centre, int yNmi) {
    int side = USUAL_SIDE_NMI;
    while (side > 2) {
      int x = yNmi == 0 ? 2 : side;
      int y = yNmi == 0 ? side : yNmi;
      if (tiles.gap(Placement.of(centre, x, y), x, y).isEmpty()) {
        break;
      }
      side--;
    }
    return side;
  }

  private static Size size(Settings keys, int usualXNmi, int usualYNmi) {
    Size size =
        new Size(
            (int) keys.whole("x_nmi", usualXNmi, 1, MAX_SIDE_NMI),
            (int) keys.whole("y_nmi", usualYNmi, 1, MAX_SIDE_NMI),
            (int) keys.whole("ceiling_ft", 15_000, 1000, 60_000) / Size.LEVEL_FT,
            (int) keys.whole("minutes", 90, 2, 1440));
    long nodes = (long) size.columns() * size.levels() * size.minutes();
    if (nodes > MAX_NODES) {
      throw keys.error("", "gives " + nodes + " nodes, over the limit of " + MAX_NODES);
    }
    return size;
  }
}
