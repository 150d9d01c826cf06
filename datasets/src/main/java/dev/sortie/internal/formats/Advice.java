package dev.sortie.internal.formats;

import dev.sortie.internal.input.DataFile;

/** What to do with a file whose format is known and not read. */
public final class Advice {
  private Advice() {}

  static String of(Format format, DataFile file, Use use) {
    String usual = "give " + use.usualFormats;
    if (use == Use.BUILDINGS && format.serves(Use.AIRSPACE) && format != Format.LFS_POINTER) {
      return convert(file, "ogr2ogr -f GeoJSON -t_srs EPSG:4326 converted.geojson " + quoted(file));
    }
    return switch (format) {
      case OTHER_ARCHIVE -> "unpack it first";
      case LFS_POINTER -> "fetch the data with: git lfs pull";
      case EMPTY, HTML -> "did its download fail?";
      case OFFICE -> use == Use.TABLE || use == Use.WIND ? "save it as CSV" : usual;
      case OCTOMAP_FULL ->
          use == Use.CLOUD ? convert(file, "convert_octree " + quoted(file) + " map.bt") : usual;
      case TEXT ->
          use == Use.RASTER
              ? usual + "; if it is XYZ, a USGS DEM or a Surfer grid, " + toGeoTiff(file)
              : usual;
      case GEOPACKAGE, FLATGEOBUF, GML, PARQUET, SHAPEFILE, MAPINFO ->
          use == Use.AIRSPACE
              ? toKml(file)
              : format.serves(use) && use == Use.RASTER ? toGeoTiff(file) : usual;
      default -> use == Use.RASTER && format.serves(use) ? toGeoTiff(file) : usual;
    };
  }

  /** How GDAL converts a file of shapes. KML holds all its layers, and GeoJSON only one. */
  public static String toKml(DataFile file) {
    return convert(
        file,
        "ogr2ogr -f KML -t_srs EPSG:4326 -nlt CONVERT_TO_LINEAR converted.kml " + quoted(file));
  }

  /** How GDAL makes a GeoTIFF of a raster, with every sample left as it is. */
  public static String toGeoTiff(DataFile file) {
    return convert(file, "gdal_translate " + quoted(file) + " converted.tif");
  }

  /** How GDAL puts a raster in longitude and latitude, by a resampling that suits its values. */
  public static String toDegrees(DataFile file, String resampling) {
    return warp(file, "-t_srs EPSG:4326 -r " + resampling + " ");
  }

  /** How GDAL turns a raster's mask into a no-data value. */
  public static String toNoData(DataFile file) {
    return warp(file, "");
  }

  /** How GDAL keeps the first of a raster's bands. */
  public static String toOneBand(DataFile file) {
    return "if the first has the values, "
        + convert(file, "gdal_translate -b 1 " + quoted(file) + " converted.tif");
  }

  /** How ecCodes packs a GRIB file's values plainly. */
  public static String toSimplePacking(DataFile file) {
    return convert(
        file, "grib_set -r -s packingType=grid_simple " + quoted(file) + " converted.grib");
  }

  private static String warp(DataFile file, String options) {
    return convert(
        file,
        "gdalwarp " + options + "-ot Float32 -dstnodata -9999 " + quoted(file) + " converted.tif");
  }

  private static String convert(DataFile file, String command) {
    return (file.isUnpacked() ? "unpack it, and " : "") + "convert it with: " + command;
  }

  /** The file's name as one word of a shell's command, which no program takes for an option. */
  private static String quoted(DataFile file) {
    String name = file.isUnpacked() ? String.valueOf(file.path().getFileName()) : file.name();
    String path = name.startsWith("-") ? "./" + name : name;
    return path.matches("[\\w./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }
}
