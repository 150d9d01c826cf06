package dev.sortie.internal.flight.real;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.WindField;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.raster.Reading;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Notes;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.units.Spellings;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads the keys of layers that come from files. Each is cut once, however often it is read. */
public final class RealLayers {
  private RealLayers() {}

  public static Coverage coverage(Settings keys, InputFiles files) {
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
            Spellings.has(keys, "geoid_m") ? Spellings.number(keys, "geoid_m", -110, 90) : null,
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
    boolean counts = site.countsPeople() && !options.unit().isEmpty();
    if (site.countsPeople() && !counts) {
      Notes.once(
          "population has no unit, so runs have no ground risk; set it to per_km2 or per_cell.");
    }
    // A results folder finds a cut by its recipe, so one without counts keeps its name.
    List<?> recipe =
        counts ? List.of(flat(area), crs, options, "counts") : List.of(flat(area), crs, options);
    return site.files()
        .layer(
            "population",
            keys,
            recipe,
            files ->
                PopulationCut.cut(Rasters.open(files, crs, options.kind()), area, options, counts),
            bytes -> PopulationCut.unpack(bytes, site.size()));
  }

  public static WindField wind(Settings keys, Settings terrainKeys, Site site) {
    Terrain ground =
        terrainKeys.has("file") ? terrain(terrainKeys, site) : new Terrain.Hills(List.of());
    Size size = WindCut.lattice(site.size());
    Optional<Area> area = site.area().map(whole -> new Area(whole.placement(), size));
    double sideNmi = size.scale().sideNmi();
    List<Double> groundFt =
        IntStream.range(0, size.columns())
            .mapToObj(
                column ->
                    ground.heightFt(
                        Math.floorDiv(column, size.deep()) * sideNmi,
                        (column % size.deep()) * sideNmi))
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
            List.of(area, size, groundFt.hashCode(), options),
            files -> WindCut.cut(Door.open(files, Use.WIND), area, size, groundFt, options),
            bytes -> WindCut.unpack(bytes, size));
  }

  /** Buildings or trees, by the layer's key. */
  public static SkylineCut.Parts skyline(String layer, Settings keys, Site site) {
    Area area = area(keys, site);
    SkylineCut.Options options =
        new SkylineCut.Options(
            optional(keys, "unit", "m", "ft"),
            crs(keys),
            keys.has("height_property") ? keys.text("height_property") : "",
            site.units().number(keys, "default_height_m", 15, 0, 1000),
            site.units().number(keys, "floor_height_m", 3, 1, 10));
    return site.files()
        .layer(
            layer,
            keys,
            List.of(flat(area), options),
            files -> SkylineCut.cut(files, area, options),
            bytes -> SkylineCut.unpack(bytes, site.size()));
  }

  private static Area area(Settings keys, Site site) {
    return site.area()
        .orElseThrow(() -> keys.error("file", "needs a world that is placed with world.centre"));
  }

  /** An area as seen from above, so that a sweep of heights or times shares one cut. */
  private static Area flat(Area area) {
    Size size = area.size();
    // The cut's form depends on whether the cell is the default, so this keeps the two apart.
    Scale scale = size.scale().isDefault() ? size.scale() : new Scale(size.scale().sideNmi(), 1, 1);
    return new Area(area.placement(), new Size(size.wide(), size.deep(), 1, 1, scale));
  }

  private static String optional(Settings keys, String key, String... options) {
    return keys.has(key) ? keys.choice(key, List.of(options)) : "";
  }

  private static String crs(Settings keys) {
    return keys.has("crs") ? keys.text("crs") : "";
  }
}
