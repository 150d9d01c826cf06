package dev.sortie.internal.flight.real;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.WindField;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.raster.Reading;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Times;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the keys of layers that come from files. Each is cut once, however often it is read. */
public final class RealLayers {
  private RealLayers() {}

  static Coverage coverage(Settings keys, InputFiles files) {
    String crs = crs(keys);
    return files.open(
        keys, "file", found -> new Coverage(Rasters.open(found, crs, Reading.Kind.HEIGHTS)));
  }

  public static Terrain terrain(Settings keys, Site site) {
    Area area = area(keys, site);
    String crs = crs(keys);
    TerrainCut.Options options =
        new TerrainCut.Options(
            optional(keys, "unit", "m", "ft"),
            keys.choice("voids", TerrainCut.VOIDS),
            keys.choice("uncovered", TerrainCut.UNCOVERED),
            optional(keys, "below_sea", "sea", "land"),
            keys.has("geoid_m") ? keys.number("geoid_m", -110, 90) : null,
            !crs.isEmpty());
    return site.files()
        .layer(
            "terrain",
            keys,
            List.of(flat(area), crs, options),
            files -> TerrainCut.cut(Rasters.open(files, crs, Reading.Kind.HEIGHTS), area, options),
            bytes -> TerrainCut.unpack(bytes, site.size()));
  }

  public static Census population(Settings keys, Site site) {
    Area area = area(keys, site);
    String crs = crs(keys);
    PopulationCut.Options options =
        new PopulationCut.Options(
            optional(keys, "unit", "per_km2", "per_cell"),
            keys.has("full_per_km2") ? keys.number("full_per_km2", 1e-3, 1e6) : 0,
            keys.choice("voids", PopulationCut.UNKNOWN),
            keys.choice("uncovered", PopulationCut.UNKNOWN));
    if (options.fullPerKm2() > 0 && options.unit().isEmpty()) {
      throw keys.error("full_per_km2", "needs unit, per_km2 or per_cell, since no file says which");
    }
    return site.files()
        .layer(
            "population",
            keys,
            List.of(flat(area), crs, options),
            files -> PopulationCut.cut(Rasters.open(files, crs, options.kind()), area, options),
            bytes -> PopulationCut.unpack(bytes, site.size()));
  }

  public static WindField wind(Settings keys, Settings terrainKeys, Site site) {
    Terrain ground =
        terrainKeys.has("file") ? terrain(terrainKeys, site) : new Terrain.Hills(List.of());
    int yNmi = site.size().yNmi();
    List<Double> groundFt =
        IntStream.range(0, site.size().columns())
            .mapToObj(column -> ground.heightFt(Math.floorDiv(column, yNmi), column % yNmi))
            .toList();
    WindCut.Options options =
        new WindCut.Options(
            keys.has("time_utc") ? Times.read(keys, "time_utc") : site.departure(),
            keys.choice("beyond_levels", List.of("error", "hold")).equals("hold"),
            !keys.choice("heights", List.of("file", "standard_atmosphere")).equals("file"),
            optional(keys, "directions", "grid", "earth"));
    return site.files()
        .layer(
            "wind",
            keys,
            List.of(site.area(), site.size(), groundFt.hashCode(), options),
            files ->
                WindCut.cut(
                    Door.open(files, Use.WIND), site.area(), site.size(), groundFt, options),
            bytes -> WindCut.unpack(bytes, site.size()));
  }

  private static Area area(Settings keys, Site site) {
    return site.area()
        .orElseThrow(() -> keys.error("file", "needs a world that is placed with world.centre"));
  }

  /** An area as seen from above, so that a sweep of heights or times shares one cut. */
  private static Area flat(Area area) {
    return new Area(area.placement(), new Size(area.size().xNmi(), area.size().yNmi(), 1, 1));
  }

  private static String optional(Settings keys, String key, String... options) {
    return keys.has(key) ? keys.choice(key, List.of(options)) : "";
  }

  private static String crs(Settings keys) {
    return keys.has("crs") ? keys.text("crs") : "";
  }
}
