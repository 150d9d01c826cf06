package dev.sortie.internal.formats;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Encodings;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The formats that are recognised, whether or not they are read. Each has a pattern for how its
 * files start, and the first that fits counts.
 */
public enum Format {
  EMPTY("an empty file", bytes("\\z")),
  OFFICE(
      "a spreadsheet or an office document",
      bytes("PK\3\4.{26}(\\[Content_Types|_rels/|docProps/|xl/|word/|mimetype)|\320\317\21\340")),
  ZIP("zip", bytes("PK(\3\4|\5\6)")),
  GZIP("gzip", bytes("\37\213\10")),
  BZIP2("bzip2", bytes("BZh[1-9](1AY&SY|\27rE8P)")),
  TAR("tar", bytes(".{257}ustar[\0 ]")),
  OTHER_ARCHIVE(
      "a 7z, RAR, xz or Zstandard archive", bytes("7z\274\257|Rar!\32|\3757zXZ|\\(\265/\375")),

  TIFF("GeoTIFF", bytes("II[*+]\0|MM\0[*+]"), Use.RASTER),
  DTED("DTED", bytes("((VOL|HDR).{77}){0,2}UHL1"), Use.RASTER),
  ERDAS("an Erdas Imagine raster", bytes("EHFA_HEADER_TAG"), Use.RASTER),
  JPEG_2000("a JPEG 2000 image", bytes("\0\0\0\14jP  |\377O\377Q"), Use.RASTER),
  NETCDF("NetCDF", bytes("CDF[\1\2\5]"), Use.WIND, Use.RASTER),
  HDF5("NetCDF-4 or HDF5", bytes("\211HDF"), Use.WIND, Use.RASTER),
  HDF4("HDF4", bytes("\16\3\23\1"), Use.WIND, Use.RASTER),
  GRIB("GRIB", bytes(".{0,200}GRIB...[\1\2]"), Use.WIND),
  BUFR("BUFR", bytes(".{0,200}BUFR...[\2-\4]"), Use.WIND),
  SHAPEFILE("a shapefile", bytes("\0\0'\n.{24}\350\3\0\0"), Use.AIRSPACE),
  GEOPACKAGE("a GeoPackage or SQLite file", bytes("SQLite format 3\0"), Use.AIRSPACE, Use.RASTER),
  FLATGEOBUF("FlatGeobuf", bytes("fgb\3fgb"), Use.AIRSPACE),
  PARQUET("Parquet", bytes("PAR1"), Use.AIRSPACE, Use.TABLE),
  LAS("LAS", bytes("LASF"), Use.CLOUD),
  E57("an E57 scan", bytes("ASTM-E57"), Use.CLOUD),
  GLTF("a glTF model", bytes("glTF"), Use.CLOUD),
  ROS_BAG("a ROS bag", bytes("#ROSBAG|\211MCAP")),
  OCTOMAP("OctoMap", bytes("# Octomap OcTree binary"), Use.CLOUD),
  OCTOMAP_FULL("a full OctoMap (.ot)", bytes("# Octomap OcTree file"), Use.CLOUD),
  IMAGE("an image", bytes("\211PNG|\377\330\377|GIF8[79]a|P[1-6]\\s+[#\\d]")),
  PDF("a PDF document", bytes("%PDF-")),

  LFS_POINTER(
      "a Git LFS pointer, in place of the data", text("version https://git-lfs"), Use.values()),
  PLY("PLY", text("ply\\s"), Use.CLOUD),
  PCD("PCD", text("(#[^\n]*+\\s*+){0,50}+(\\w++ [^\n]*+\\s*+){0,9}?FIELDS\\s"), Use.CLOUD),
  STL("an STL mesh", text("solid[^\n]*+\\s*+facet\\s"), Use.CLOUD),
  OBJ("an OBJ mesh", text("((#|mtllib |[ogs] )[^\n]*+\\s*+){0,50}+v +[-\\d]"), Use.CLOUD),
  ASCII_GRID(
      "an ESRI ASCII grid",
      text("(ncols|nrows|[xy]ll(corner|center)|cellsize|dx|dy|nodata_value)\\s"),
      Use.RASTER),
  MOVING_AI("a Moving AI map", text("type\\s+octile|voxel\\s+\\d"), Use.MAP),
  MAPINFO("a MapInfo table", text("!table\\s|version\\s+\\d+\\s+charset\\s"), Use.AIRSPACE),
  KML("KML", xml("kml|Document|Folder|Placemark"), Use.AIRSPACE),
  VRT("a GDAL VRT", xml("VRTDataset"), Use.RASTER),
  OPENAIP_XML("openAIP's older XML", xml("OPENAIP"), Use.AIRSPACE),
  AIXM("AIXM", xml("AIXM\\w*|AIXM-Snapshot|OFMX-Snapshot"), Use.AIRSPACE),
  GML("GML", xml("FeatureCollection"), Use.AIRSPACE),
  GPX("GPX", xml("gpx")),
  HTML("a web page", text("(<\\?xml[^>]*+>\\s*+)?<(!DOCTYPE +html|html)")),
  XML("XML", xml("[\\w.-]+")),
  /** GeoJSON, and the JSON of ED-269, openAIP and QGroundControl. */
  ZONES_JSON(
      "JSON",
      text(
          "(//[^\n]*+\\s*+){0,50}+[{\\[].*\"(features|coordinates|geometry|geoFence|UASZoneList)\"\\s*:"),
      Use.AIRSPACE),
  JSON("JSON", text("\\{|\\[\\s*[{\\[\\]]")),
  OPENAIR(
      "OpenAir", text("(.*\n)?[ \t]*AC[ \t:;]+\\w.{0,1000}?\n[ \t]*A[NLH][ \t:;]"), Use.AIRSPACE),

  /** Has no mark of its own, so it goes by its name. */
  HGT("an SRTM tile", bytes("(?!)"), Use.RASTER),
  BINARY("a binary file of no known format", new Start(true, Pattern.compile("(?s).*\0"))),
  TEXT("text", bytes(""));

  static final int START_BYTES = 1 << 16;

  private record Start(boolean isText, Pattern pattern) {}

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // A Pattern does not change.
  private final Start start;

  @SuppressWarnings("ImmutableEnumChecker") // Nor does List.of.
  private final List<Use> uses;

  Format(String label, Start start, Use... uses) {
    this.label = label;
    this.start = start;
    this.uses = List.of(uses);
  }

  private static Start bytes(String pattern) {
    return new Start(false, Pattern.compile(pattern, Pattern.DOTALL));
  }

  private static Start text(String pattern) {
    return new Start(true, Pattern.compile("(?is)\\s*+(?:" + pattern + ")"));
  }

  private static Start xml(String roots) {
    String prologue = "(?><\\?.*?\\?>\\s*|<!--.*?-->\\s*|<!DOCTYPE\\s++){0,20}+";
    return text("(?=<)" + prologue + "<?([\\w.-]+:)?(" + roots + ")[\\s>/\\[]");
  }

  /** The format of a file, by what it holds. */
  public static Format of(DataFile file) {
    byte[] first = file.read(open -> open.at(0, Math.min(open.size(), START_BYTES)).array());
    return of(first, String.valueOf(file.path().getFileName()));
  }

  /** The format of a file that starts with these bytes. */
  public static Format of(byte[] content, String name) {
    byte[] first = Arrays.copyOf(content, Math.min(content.length, START_BYTES));
    String bytes = new String(first, StandardCharsets.ISO_8859_1);
    String text = Encodings.decode(first);
    boolean isNamedHgt = name.matches("(?is).*\\.hgt");
    // Low ground looks like UTF-16: a tile that starts at 123 m starts with a brace.
    boolean mayBeText = !isNamedHgt || first.length < START_BYTES;
    for (Format format : values()) {
      boolean fits =
          format.start.isText
              ? mayBeText && format.start.pattern.matcher(text).lookingAt()
              : format.start.pattern.matcher(bytes).lookingAt();
      if (fits || (format == HGT && isNamedHgt)) {
        return format;
      }
    }
    return TEXT;
  }

  /** The name, as an account gives it. */
  public String label() {
    return label.replaceFirst("^an? ", "");
  }

  /** Whether it only holds other files. */
  public boolean isPacked() {
    return this == ZIP || this == GZIP || this == BZIP2 || this == TAR;
  }

  /** Whether files of this format can hold what is wanted, be they read or not. */
  public boolean serves(Use use) {
    return use == Use.BUILDINGS ? serves(Use.RASTER) || serves(Use.AIRSPACE) : uses.contains(use);
  }

  /** The error for a file that is not read for a use: what it is, and what to do. */
  public InputException refusal(DataFile file, Use use) {
    return file.error(
        "is " + label + ", which is not read as " + use.label + "; " + Advice.of(this, file, use));
  }
}
