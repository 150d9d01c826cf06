package dev.sortie.internal.formats.wind;

import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/** A grid on any smooth map, known by each node's latitude and longitude. For one thread. */
final class Mesh implements Grid {
  private static final int MOST_STEPS = 50;
  private static final double SLACK = 1e-3;

  private final double[] latsDeg;
  private final double[] lonsDeg;
  private final int columns;
  private final int rows;
  private final boolean xIsAcross;
  private final Optional<Boolean> xFalls;
  private final DataFile file;

  /** The last place found, as a column and a row. The next is mostly close by. */
  private Coordinate last;

  Mesh(
      DataFile file,
      double[] latsDeg,
      double[] lonsDeg,
      int columns,
      boolean xIsAcross,
      Optional<Boolean> xFalls) {
    if (columns < 2 || latsDeg.length < 2L * columns) {
      throw file.error("has under two rows or columns, so it covers no area");
    }
    this.latsDeg = latsDeg;
    this.lonsDeg = lonsDeg;
    this.columns = columns;
    this.xIsAcross = xIsAcross;
    this.xFalls = xFalls;
    this.file = file;
    rows = latsDeg.length / columns;
    last = new Coordinate(columns / 2.0, rows / 2.0);
  }

  @Override
  public String name() {
    return "a projected grid, placed by its latitudes and longitudes";
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public Stencil around(Placement.Position position, DataFile file) {
    Coordinate at = find(position);
    if (!at.isValid()) {
      throw Grid.uncovered(position, file);
    }
    return Stencil.at(at.x, at.y, columns, rows);
  }

  /** The map's y may run either way through the file, so this goes by its x. */
  @Override
  public double northRad(Placement.Position position) {
    Coordinate at = find(position);
    Coordinate along = slope(position, Stencil.at(at.x, at.y, columns, rows), xIsAcross);
    if (xFalls.isEmpty() && along.x < 0) {
      file.account()
          .doubt(
              file.name()
                  + " has no x coordinate, and its columns run westward. Its x wind is taken to blow that way too;"
                  + " if the columns were reversed, every wind is");
    }
    return StrictMath.atan2(along.y, along.x) + (xFalls.orElse(false) ? Math.PI : 0);
  }

  /** Newton's method, on the stereographic map about the position. */
  private Coordinate find(Placement.Position position) {
    Coordinate at = last;
    for (int step = 0; step < MOST_STEPS; step++) {
      Stencil cell = Stencil.at(at.x, at.y, columns, rows);
      Coordinate miss = point(position, cell, cell.across(), cell.down());
      Coordinate across = slope(position, cell, true);
      Coordinate down = slope(position, cell, false);
      double area = across.x * down.y - across.y * down.x;
      double column = at.x - (miss.x * down.y - miss.y * down.x) / area;
      double row = at.y - (across.x * miss.y - across.y * miss.x) / area;
      if (Math.abs(column - at.x) + Math.abs(row - at.y) < SLACK) {
        last = at;
        return new Coordinate(column, row);
      }
      at =
          new Coordinate(
              Math.max(0, Math.min(columns - 1, column)), Math.max(0, Math.min(rows - 1, row)));
    }
    return new Coordinate(Double.NaN, Double.NaN);
  }

  private Coordinate slope(Placement.Position centre, Stencil cell, boolean isAcross) {
    Coordinate from = point(centre, cell, isAcross ? 0 : cell.across(), isAcross ? cell.down() : 0);
    Coordinate to = point(centre, cell, isAcross ? 1 : cell.across(), isAcross ? cell.down() : 1);
    return new Coordinate(to.x - from.x, to.y - from.y);
  }

  private Coordinate point(Placement.Position centre, Stencil cell, double across, double down) {
    Coordinate sum = new Coordinate();
    for (int corner = 0; corner < 4; corner++) {
      int node = (cell.row() + corner / 2) * columns + cell.column() + corner % 2;
      double weight = (corner % 2 == 0 ? 1 - across : across) * (corner < 2 ? 1 - down : down);
      double lat = Math.toRadians(latsDeg[node]);
      double lon = Math.toRadians(lonsDeg[node] - centre.lonDeg());
      double sin = StrictMath.sin(Math.toRadians(centre.latDeg()));
      double cos = StrictMath.cos(Math.toRadians(centre.latDeg()));
      double ahead = StrictMath.cos(lat) * StrictMath.cos(lon);
      double scale = weight / (1 + sin * StrictMath.sin(lat) + cos * ahead);
      sum.x += scale * StrictMath.cos(lat) * StrictMath.sin(lon);
      sum.y += scale * (cos * StrictMath.sin(lat) - sin * ahead);
    }
    return sum;
  }
}
