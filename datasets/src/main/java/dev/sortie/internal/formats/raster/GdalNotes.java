package dev.sortie.internal.formats.raster;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.input.Xml;
import java.util.Arrays;
import java.util.Optional;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What GDAL's XML says of a raster, in a VRT or in an {@code .aux.xml} file. */
record GdalNotes(DataFile file, Xml root) {
  /** Those beside a raster. As in GDAL, they override what the raster itself says. */
  static Optional<GdalNotes> beside(DataFile raster) {
    return raster.beside(".aux.xml").map(notes -> new GdalNotes(notes, Xml.read(notes)));
  }

  Optional<String> crs() {
    return Optional.of(root.text("SRS")).filter(text -> !text.isEmpty());
  }

  Optional<AffineTransformation> toCrs() {
    return root.child("GeoTransform").map(this::transformation);
  }

  private AffineTransformation transformation(Xml numbers) {
    double[] t =
        Arrays.stream(numbers.text().split(",", -1))
            .mapToDouble(word -> Decimals.parse(word.strip()))
            .toArray();
    if (t.length != 6 || Arrays.stream(t).anyMatch(Double::isNaN)) {
      throw file.error("has a GeoTransform that is not six numbers");
    }
    return new AffineTransformation(t[1], t[2], t[0], t[4], t[5], t[3]);
  }

  Meaning over(Meaning own) {
    Xml band = root.child("PAMRasterBand").or(() -> root.child("VRTRasterBand")).orElse(root);
    return own.with(
        file,
        band.text("NoDataValue"),
        band.text("Scale"),
        band.text("Offset"),
        band.text("UnitType"));
  }
}
