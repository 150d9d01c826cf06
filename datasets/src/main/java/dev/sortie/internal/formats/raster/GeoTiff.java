package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A GeoTIFF of one band. Only the tiles or strips that a window touches are read. */
record GeoTiff(DataFile file, Frame frame, String unit, double noData, double scale, double offset)
    implements Raster {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;

  static GeoTiff open(DataFile file, @Nullable Crs given) {
    return file.read(
        open -> {
          TiffTags tags = new TiffTags(open);
          GeoKeys keys = new GeoKeys(file, tags);
          var toCrs = keys.toCrs();
          Crs crs = given == null ? keys.crs() : given;
          refuseHiddenMeanings(file, tags);
          String metadata = tags.text(GDAL_METADATA);
          return new GeoTiff(
              file,
              new Frame(file, crs, tags.whole(WIDTH, 0), tags.whole(HEIGHT, 0), toCrs),
              item(metadata, "unittype").orElse(keys.heightUnit()),
              number(file, tags.text(GDAL_NO_DATA).strip()),
              number(file, item(metadata, "scale").orElse("1")),
              number(file, item(metadata, "offset").orElse("0")));
        });
  }

  /**
   * GDAL also keeps voids and scales where they are not read here, and they would pass as ground.
   */
  private static void refuseHiddenMeanings(DataFile file, TiffTags tags) throws IOException {
    String notes = file.beside(".aux.xml").map(DataFile::text).orElse("");
    boolean hasNoData = tags.count(GDAL_NO_DATA) > 0;
    if (!hasNoData && (tags.hasMask() || file.beside(".msk").isPresent())) {
      throw file.error(
          "marks its voids with a mask; rewrite it, as with gdalwarp -dstnodata -9999");
    } else if (notes.matches(
        "(?s).*<(Scale|Offset|UnitType" + (hasNoData ? "" : "|NoDataValue") + ")\\b.*")) {
      throw file.error(
          "keeps its no-data value, scale or unit in an .aux.xml file; rewrite it with gdal_translate");
    }
  }

  private static Optional<String> item(String metadata, String role) {
    Matcher item = Pattern.compile("role=\"" + role + "\"[^<>]*>([^<]*)<").matcher(metadata);
    return item.find() ? Optional.of(item.group(1).strip()) : Optional.empty();
  }

  private static double number(DataFile file, String text) {
    double value = Decimals.parse(text);
    if (Double.isNaN(value) && !text.matches("(?i)|[-+]?(nan|inf|1\\.797\\d*e\\+308)")) {
      throw file.error("has " + Text.show(text) + " as its no-data value, scale or offset");
    }
    return value;
  }

  @Override
  public void scan(Window window, Sink sink) {
    file.read(
        open -> {
          new TiffBlocks(file, open, frame)
              .scan(
                  window,
                  (column, row, stored) -> {
                    boolean isVoid = (float) stored == (float) noData || !Double.isFinite(stored);
                    sink.accept(column, row, isVoid ? Double.NaN : stored * scale + offset);
                  });
          return window;
        });
  }
}
