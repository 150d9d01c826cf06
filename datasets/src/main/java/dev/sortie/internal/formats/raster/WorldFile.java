package dev.sortie.internal.formats.raster;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The six numbers beside a plain TIFF that place it, by the centre of its first sample. */
final class WorldFile {
  private WorldFile() {}

  static Optional<AffineTransformation> beside(DataFile tiff) {
    return Stream.of(".tfw", ".tifw", ".tiffw", ".wld")
        .flatMap(extension -> tiff.withExtension(extension).stream())
        .findFirst()
        .map(WorldFile::read);
  }

  private static AffineTransformation read(DataFile file) {
    double[] t =
        Arrays.stream(file.text().strip().split("[\\s\u001a]+"))
            .mapToDouble(Decimals::parse)
            .toArray();
    if (t.length != 6 || Arrays.stream(t).anyMatch(Double::isNaN)) {
      throw file.error("is not the six numbers of a world file");
    }
    return new AffineTransformation(t[0], t[2], t[4], t[1], t[3], t[5])
        .composeBefore(AffineTransformation.translationInstance(-0.5, -0.5));
  }
}
