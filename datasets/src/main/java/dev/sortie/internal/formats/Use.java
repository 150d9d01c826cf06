package dev.sortie.internal.formats;

/** What a data file is wanted for. */
public enum Use {
  RASTER("a raster", "GeoTIFF, a VRT, DTED, an SRTM .hgt tile or an ESRI ASCII grid"),
  WIND("wind", "NetCDF, GRIB or CSV"),
  AIRSPACE("airspace", "OpenAir, GeoJSON, ED-269, KML or a shapefile"),
  BUILDINGS("buildings or trees", "GeoJSON, a shapefile or a raster"),
  CLOUD("a point cloud", "PCD, PLY, LAS, LAZ or an OctoMap"),
  MAP("a map", "a Moving AI .map or .3dmap"),
  TABLE("a table", "CSV");

  final String label;
  final String usualFormats;

  Use(String label, String usualFormats) {
    this.label = label;
    this.usualFormats = usualFormats;
  }
}
