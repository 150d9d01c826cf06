package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;

/** Where a raster lies. Sample (0, 0) spans columns and rows 0 to 1. */
public final class Frame {
  public final Crs crs;
  public final int columns;
  public final int rows;
  private final AffineTransformation toCrs;
  private final AffineTransformation toSamples;

  Frame(DataFile file, Crs crs, long columns, long rows, AffineTransformation toCrs) {
    if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > 10_000_000) {
      throw file.error("claims " + columns + " by " + rows + " samples");
    }
    this.crs = crs;
    this.columns = (int) columns;
    this.rows = (int) rows;
    this.toCrs = toCrs;
    try {
      toSamples = toCrs.getInverse();
    } catch (NoninvertibleTransformationException e) {
      throw file.error("has samples of no size");
    }
    Coordinate middle =
        toCrs.transform(new Coordinate(columns / 2.0, rows / 2.0), new Coordinate());
    if (!middle.isValid()) {
      throw file.error("is placed by numbers that are not finite");
    } else if (crs.isGeographic && !(Math.abs(middle.y) <= 90 && Math.abs(middle.x) <= 360)) {
      throw file.error(
          "lies at x "
              + Text.show(middle.x)
              + ", y "
              + Text.show(middle.y)
              + ", which is no longitude and latitude; are they swapped, or is crs wrong?");
    }
  }

  private Frame(
      Crs crs, int columns, int rows, AffineTransformation toCrs, AffineTransformation toSamples) {
    this.crs = crs;
    this.columns = columns;
    this.rows = rows;
    this.toCrs = toCrs;
    this.toSamples = toSamples;
  }

  /** The same with the one datum shift that suits a place; empty if none is known there. */
  public Optional<Frame> near(Placement.Position position) {
    return crs.near(position).map(fixed -> new Frame(fixed, columns, rows, toCrs, toSamples));
  }

  Frame finer(int across, int down) {
    return new Frame(
        crs,
        columns * across,
        rows * down,
        AffineTransformation.scaleInstance(1.0 / across, 1.0 / down).compose(toCrs),
        new AffineTransformation(toSamples).scale(across, down));
  }

  /** Whether another has its samples at the same coordinates. */
  public boolean isSameGrid(Frame other) {
    return columns == other.columns
        && rows == other.rows
        && toCrs.equals(other.toCrs)
        && crs.name.equals(other.crs.name);
  }

  /** A grid whose first row is the northernmost, from its outer north-west corner. */
  static AffineTransformation northUp(double west, double north, double width, double height) {
    return new AffineTransformation(width, 0, west, 0, -height, north);
  }

  /** The column, as x, and the row of a position. */
  public Coordinate locate(Placement.Position position) {
    return toSamples.transform(crs.fromEarth(position), new Coordinate());
  }

  /** The position of a column and a row. */
  public Placement.Position position(double column, double row) {
    Coordinate at = toCrs.transform(new Coordinate(column, row), new Coordinate());
    return crs.toEarth(at.x, at.y);
  }

  /** What may be added to a longitude to find it in this raster. */
  public List<Integer> turnsDeg() {
    return crs.isGeographic ? List.of(-360, 0, 360) : List.of(0);
  }

  public boolean covers(Placement.Position position) {
    return turnsDeg().stream()
        .map(turn -> locate(new Placement.Position(position.latDeg(), position.lonDeg() + turn)))
        .anyMatch(at -> at.x >= 0 && at.x <= columns && at.y >= 0 && at.y <= rows);
  }
}
