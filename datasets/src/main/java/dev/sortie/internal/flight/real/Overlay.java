package dev.sortie.internal.flight.real;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.raster.Frame;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.input.Account;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The window of a raster that lies over a world, and where in the world each sample falls. The
 * projections are worked out on a lattice about half a mile apart, and interpolated between.
 */
final class Overlay {
  private static final double LATTICE_NMI = 0.5;
  private static final double COARSEST_NMI = 35;

  /** A sample's centre in the world, and the steps to the next column and row, all in cells. */
  static final class Spot {
    double x;
    double y;
    double xPerColumn;
    double yPerColumn;
    double xPerRow;
    double yPerRow;

    /** Whether the sample is on the raster's own edge. */
    boolean isOuter;
  }

  /** Takes each sample, which is NaN for a void. The spot is reused. */
  @FunctionalInterface
  interface Sink {
    void accept(Spot spot, double value);
  }

  private final Raster raster;
  private final Frame frame;
  private final Raster.Window window;
  private final int columnStep;
  private final int rowStep;
  private final Coordinate[][] lattice;

  private Overlay(
      Raster raster, Frame frame, Area area, Raster.Window window, int columnStep, int rowStep) {
    this.raster = raster;
    this.frame = frame;
    this.window = window;
    this.columnStep = columnStep;
    this.rowStep = rowStep;
    int across = (window.endColumn() - window.firstColumn() - 1) / columnStep + 2;
    int down = (window.endRow() - window.firstRow() - 1) / rowStep + 2;
    lattice = new Coordinate[down][across];
    for (int j = 0; j < down; j++) {
      for (int i = 0; i < across; i++) {
        Placement.Position at =
            frame.position(window.firstColumn() + i * columnStep, window.firstRow() + j * rowStep);
        lattice[j][i] = area.cells(at);
        double stepNmi =
            area.sideNmi()
                * Math.max(
                    lattice[j][i].distance(lattice[j][Math.max(0, i - 1)]),
                    lattice[j][i].distance(lattice[Math.max(0, j - 1)][i]));
        if (!(stepNmi <= COARSEST_NMI)) {
          throw raster
              .file()
              .error("has samples over half a degree apart, or off the Earth; is crs wrong?");
        }
      }
    }
  }

  /**
   * Passes on every sample that bears on an area. A world may lie on both ends of a global file.
   */
  static void scan(Raster raster, Area area, Sink sink) {
    Optional<Frame> near = raster.frame().near(area.placement().centre());
    Frame frame = near.orElse(raster.frame());
    List<Placement.Position> rim = area.rim();
    for (int turn : frame.turnsDeg()) {
      Envelope box = new Envelope();
      for (Placement.Position at : rim) {
        Coordinate sample = frame.locate(new Placement.Position(at.latDeg(), at.lonDeg() + turn));
        if (sample.isValid()) {
          box.expandToInclude(sample);
        }
      }
      Raster.Window window =
          new Raster.Window(
              (int) Math.max(0, box.getMinX() - 1),
              (int) Math.min(frame.columns, box.getMaxX() + 2),
              (int) Math.max(0, box.getMinY() - 1),
              (int) Math.min(frame.rows, box.getMaxY() + 2));
      if (!box.isNull() && !window.isEmpty()) {
        if (near.isEmpty()) {
          throw raster
              .file()
              .error(
                  "is in "
                      + frame.crs.name
                      + ", whose datum has no known shift to WGS 84 at "
                      + area.placement().centre().show()
                      + "; mend crs, or move world.centre");
        }
        describe(raster, frame.crs);
        double steps =
            Math.max(area.size().wide(), area.size().deep()) * area.sideNmi() / LATTICE_NMI;
        int columnStep = (int) Math.max(1, Math.min(window.columns(), box.getWidth() / steps));
        int rowStep = (int) Math.max(1, Math.min(window.rows(), box.getHeight() / steps));
        new Overlay(raster, frame, area, window, columnStep, rowStep).scan(sink);
      }
    }
  }

  private static void describe(Raster raster, Crs crs) {
    String accuracy = crs.accuracyM() > 5 ? " to within " + Math.round(crs.accuracyM()) + " m" : "";
    raster.file().account().fact(Account.CRS, crs.name + accuracy);
  }

  private void scan(Sink sink) {
    Spot spot = new Spot();
    raster.scan(
        window,
        (column, row, value) -> {
          int i = (column - window.firstColumn()) / columnStep;
          int j = (row - window.firstRow()) / rowStep;
          double u = (column - window.firstColumn() + 0.5) / columnStep - i;
          double v = (row - window.firstRow() + 0.5) / rowStep - j;
          Coordinate a = lattice[j][i];
          Coordinate b = lattice[j][i + 1];
          Coordinate c = lattice[j + 1][i];
          Coordinate d = lattice[j + 1][i + 1];
          double acrossX = (1 - v) * (b.x - a.x) + v * (d.x - c.x);
          double acrossY = (1 - v) * (b.y - a.y) + v * (d.y - c.y);
          spot.x = a.x + v * (c.x - a.x) + u * acrossX;
          spot.y = a.y + v * (c.y - a.y) + u * acrossY;
          spot.xPerColumn = acrossX / columnStep;
          spot.yPerColumn = acrossY / columnStep;
          spot.xPerRow = ((1 - u) * (c.x - a.x) + u * (d.x - b.x)) / rowStep;
          spot.yPerRow = ((1 - u) * (c.y - a.y) + u * (d.y - b.y)) / rowStep;
          spot.isOuter =
              column == 0 || row == 0 || column == frame.columns - 1 || row == frame.rows - 1;
          sink.accept(spot, value);
        });
  }
}
