package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.Advice;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.input.DataFile;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.util.AffineTransformation;

/** A TIFF of one band. Only the tiles or strips that a window touches are read. */
record GeoTiff(DataFile file, Frame frame, Meaning meaning, Heights stated) implements Raster {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int GDAL_METADATA = 42112;
  private static final int GDAL_NO_DATA = 42113;

  static GeoTiff open(DataFile file, Reading reading) {
    Optional<GdalNotes> notes = GdalNotes.beside(file);
    return file.read(
        open -> {
          TiffTags tags = new TiffTags(open);
          GeoKeys keys = new GeoKeys(file, tags);
          Optional<AffineTransformation> own = keys.toCrs();
          AffineTransformation toCrs =
              notes
                  .flatMap(GdalNotes::toCrs)
                  .or(() -> own)
                  .or(() -> WorldFile.beside(file))
                  .orElseThrow(
                      () ->
                          file.error(
                              "is a TIFF that does not say where it lies, and has no .tfw file"));
          Optional<String> noted = notes.flatMap(GdalNotes::crs);
          Crs crs =
              reading.crs() != null || noted.isPresent()
                  ? reading.crs(file, noted)
                  : keys.crs(reading);
          return new GeoTiff(
              file,
              new Frame(file, crs, tags.whole(WIDTH, 0), tags.whole(HEIGHT, 0), toCrs),
              meaning(file, tags, notes),
              keys.heights());
        });
  }

  private static Meaning meaning(DataFile file, TiffTags tags, Optional<GdalNotes> notes)
      throws IOException {
    String metadata = tags.text(GDAL_METADATA);
    String noData = tags.text(GDAL_NO_DATA).strip();
    Meaning own =
        Meaning.PLAIN.with(
            file,
            noData,
            item(metadata, "scale"),
            item(metadata, "offset"),
            item(metadata, "unittype"));
    if (noData.isEmpty() && (tags.hasMask() || file.beside(".msk").isPresent())) {
      throw file.error("marks its voids with a mask; " + Advice.toNoData(file));
    }
    return notes.map(more -> more.over(own)).orElse(own);
  }

  private static String item(String metadata, String role) {
    Matcher item = Pattern.compile("role=\"" + role + "\"[^<>]*>([^<]*)<").matcher(metadata);
    return item.find() ? item.group(1).strip() : "";
  }

  @Override
  public Heights heights() {
    return stated.or(frame.crs.heights).in(meaning.unit());
  }

  @Override
  public Raster stored() {
    return new GeoTiff(file, frame, new Meaning(meaning.noData(), 1, 0, ""), stated);
  }

  @Override
  public void scan(Window window, Sink sink) {
    file.read(
        open -> {
          new TiffBlocks(file, open, frame)
              .scan(window, (column, row, stored) -> sink.accept(column, row, meaning.of(stored)));
          return window;
        });
  }
}
