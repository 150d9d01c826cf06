package dev.sortie.internal.formats.raster;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.Advice;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Format;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.input.Xml;
import dev.sortie.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A GDAL mosaic of files that are laid side by side, sample for sample. A later file lies over an
 * earlier one, and only those that a window touches are opened.
 */
record Vrt(DataFile file, Frame frame, Meaning meaning, List<Source> sources) implements Raster {
  private static final int STRIPE_SAMPLES = 1 << 22;
  private static final Set<String> PLAIN_PARTS =
      Set.of(
          "SourceFilename SourceBand SourceProperties SrcRect DstRect NODATA ScaleOffset ScaleRatio"
              .split(" "));

  /**
   * One file of the mosaic.
   *
   * @param place the samples of the mosaic that it gives
   * @param column where in the file the mosaic's column 0 would be
   */
  record Source(String path, Window place, int column, int row, Meaning meaning) {}

  static Vrt open(DataFile file, Reading reading) {
    Xml root = Xml.read(file);
    GdalNotes notes = new GdalNotes(file, root);
    List<Xml> bands = root.children("VRTRasterBand");
    if (bands.size() != 1) {
      throw file.error("has " + bands.size() + " bands; " + Advice.toOneBand(file));
    } else if (!root.attribute("subClass").isEmpty()
        || !bands.get(0).attribute("subClass").matches("|VRTSourcedRasterBand")
        || !root.descendants("MaskBand").isEmpty()) {
      throw computes(file);
    }
    Frame frame =
        new Frame(
            file,
            reading.crs(file, notes.crs()),
            whole(file, root, "rasterXSize"),
            whole(file, root, "rasterYSize"),
            notes.toCrs().orElseThrow(() -> file.error("has no GeoTransform to place it")));
    List<Source> sources =
        bands.get(0).children().stream()
            .filter(part -> part.name().endsWith("Source"))
            .map(part -> source(file, part, frame))
            .toList();
    return new Vrt(file, frame, notes.over(Meaning.PLAIN), sources);
  }

  private static Source source(DataFile file, Xml source, Frame frame) {
    String path = source.text("SourceFilename");
    if (path.matches("(?s)/vsi.*|//.*|\\\\\\\\.*|\\w\\w+:.*|.*\\p{Cc}.*")) {
      throw file.error("names " + Text.show(path) + ", and only files on this disk are opened");
    } else if (!source.name().matches("(Simple|Complex)Source")
        || !source.text("SourceBand").matches("1?")
        || !source.children().stream().map(Xml::name).allMatch(PLAIN_PARTS::contains)) {
      throw computes(file);
    }
    Window whole = new Window(0, frame.columns, 0, frame.rows);
    Window from = source.child("SrcRect").map(rect -> window(file, rect)).orElse(whole);
    Window to = source.child("DstRect").map(rect -> window(file, rect)).orElse(whole);
    if (from.columns() != to.columns() || from.rows() != to.rows()) {
      throw resamples(file);
    }
    return new Source(
        path.replace('\\', '/'),
        to,
        from.firstColumn() - to.firstColumn(),
        from.firstRow() - to.firstRow(),
        Meaning.PLAIN.with(
            file,
            source.text("NODATA"),
            source.text("ScaleRatio"),
            source.text("ScaleOffset"),
            ""));
  }

  private static Window window(DataFile file, Xml rect) {
    int column = whole(file, rect, "xOff");
    int row = whole(file, rect, "yOff");
    return new Window(
        column, column + whole(file, rect, "xSize"), row, row + whole(file, rect, "ySize"));
  }

  private static int whole(DataFile file, Xml element, String attribute) {
    double value = Decimals.parse(element.attribute(attribute));
    if (!(Math.abs(value) < 1e8)) {
      throw file.error("has " + Text.show(element.attribute(attribute)) + " as " + attribute);
    } else if (Math.abs(value - Math.rint(value)) > 0.01) {
      throw resamples(file);
    }
    return (int) Math.rint(value);
  }

  private static InputException computes(DataFile file) {
    return file.error("is a VRT that warps, masks or computes; " + Advice.toGeoTiff(file));
  }

  /** Converting it would lose peaks and people, as GDAL takes the nearest sample. */
  private static InputException resamples(DataFile file) {
    return file.error("is a VRT that resamples its files; list those files in its place");
  }

  @Override
  public Heights heights() {
    return frame.crs.heights.in(meaning.unit());
  }

  @Override
  public void scan(Window window, Sink sink) {
    int rows = Math.max(1, STRIPE_SAMPLES / window.columns());
    for (int top = window.firstRow(); top < window.endRow(); top += rows) {
      Window stripe = window.within(new Window(0, frame.columns, top, top + rows));
      double[] values = new double[stripe.columns() * stripe.rows()];
      Arrays.fill(values, Double.NaN);
      sources.forEach(source -> paint(source, stripe, values));
      for (int i = 0; i < values.length; i++) {
        sink.accept(
            stripe.firstColumn() + i % stripe.columns(),
            top + i / stripe.columns(),
            meaning.of(values[i]));
      }
    }
  }

  private void paint(Source source, Window stripe, double[] values) {
    Window part = source.place.within(stripe);
    if (part.isEmpty()) {
      return;
    }
    Raster raster = open(source.path);
    Window own =
        part.moved(source.column, source.row)
            .within(new Window(0, raster.frame().columns, 0, raster.frame().rows));
    Window origin = stripe.moved(source.column, source.row);
    if (!own.isEmpty()) {
      raster.scan(
          own,
          (column, row, stored) -> {
            double value = source.meaning.of(stored);
            int at = (row - origin.firstRow()) * stripe.columns() + column - origin.firstColumn();
            values[at] = Double.isNaN(value) ? values[at] : value;
          });
    }
  }

  private Raster open(String path) {
    DataFile named =
        file.companion(path)
            .orElseThrow(() -> file.error("names " + Text.show(path) + ", which is missing"));
    DataFile plain = Door.openOne(List.of(named), Use.RASTER);
    if (Format.of(plain) == Format.VRT) {
      throw file.error("is a VRT of other VRTs; " + Advice.toGeoTiff(file));
    }
    Raster raster = Raster.open(plain, new Reading(frame.crs, Reading.Kind.HEIGHTS));
    // gdalbuildvrt drops what a file says of its heights, unless that is in its coordinate system.
    Heights own = raster.heights();
    if ((own.isInFeet() && !heights().isInFeet())
        || (own.datum() == Heights.Datum.ELLIPSOID && heights().datum() != own.datum())) {
      throw file.error(
          "does not say that "
              + Text.show(path)
              + (own.isInFeet() ? " is in feet" : " has heights above the ellipsoid")
              + "; list its files in its place");
    }
    return raster.stored();
  }
}
