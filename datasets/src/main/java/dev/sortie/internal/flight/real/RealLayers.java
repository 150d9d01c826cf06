package dev.sortie.internal.flight.real;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.WindField;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Times;
import java.util.List;

/** Reads the keys of layers that come from files. Each is cut once, however often it is read. */
public final class RealLayers {
  private RealLayers() {}

  static Coverage coverage(Settings keys, InputFiles files) {
    String crs = crs(keys, files);
    return files.open(keys, "file", found -> new Coverage(rasters(found, crs)));
  }

  public static Terrain terrain(Settings keys, Site site) {
    Area area = area(keys, site);
    String crs = crs(keys, site.files());
    TerrainCut.Options options =
        new TerrainCut.Options(
            optional(keys, "unit", "m", "ft"),
            keys.choice("voids", TerrainCut.VOIDS),
            keys.choice("uncovered", TerrainCut.UNCOVERED));
    return site.files()
        .layer(
            "terrain",
            keys,
            List.of(flat(area), crs, options),
            files -> TerrainCut.cut(rasters(files, crs), area, options),
            bytes -> TerrainCut.unpack(bytes, site.size()));
  }

  public static Census population(Settings keys, Site site) {
    Area area = area(keys, site);
    String crs = crs(keys, site.files());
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
            files -> PopulationCut.cut(rasters(files, crs), area, options),
            bytes -> PopulationCut.unpack(bytes, site.size()));
  }

  public static WindField wind(Settings keys, Site site) {
    WindCut.Options options =
        new WindCut.Options(
            keys.has("time_utc") ? Times.read(keys, "time_utc") : site.departure(),
            keys.choice("beyond_levels", List.of("error", "hold")).equals("hold"),
            !keys.choice("heights", List.of("file", "standard_atmosphere")).equals("file"));
    return site.files()
        .layer(
            "wind",
            keys,
            List.of(site.area(), site.size(), options),
            files -> WindCut.cut(Door.open(files, Use.WIND), site.area(), site.size(), options),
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

  /**
   * A .prj file's answer is noted as the key's default, so that it stays with a copy of the grid.
   */
  private static String crs(Settings keys, InputFiles files) {
    if (keys.has("crs")) {
      return keys.text("crs");
    }
    List<String> beside =
        files.isOnDisk()
            ? files.open(
                keys,
                "file",
                all ->
                    Door.open(all, Use.RASTER).stream()
                        .map(f -> Raster.crsBeside(f).orElse(""))
                        .distinct()
                        .toList())
            : List.of("");
    if (beside.size() > 1) {
      throw keys.error("file", "lists grids whose .prj files differ or are missing; set crs");
    }
    return beside.get(0).isEmpty() ? "" : keys.text("crs", beside.get(0));
  }

  private static List<Raster> rasters(List<DataFile> files, String crs) {
    Crs given = crs.isEmpty() ? null : Crs.of(crs, files.get(0).name());
    return Door.open(files, Use.RASTER).stream().map(file -> Raster.open(file, given)).toList();
  }
}
