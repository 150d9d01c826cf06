package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.raster.Frame;
import dev.sortie.internal.formats.raster.Raster;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** The part of the Earth that some rasters span. */
public record Coverage(List<Raster> rasters) {
  /** The middle of the rasters, to about 10 m. */
  public Placement.Position middle() {
    Envelope box = new Envelope();
    for (Raster raster : rasters) {
      Frame frame = raster.frame();
      for (int corner = 0; corner < 4; corner++) {
        Placement.Position at =
            frame.position((corner & 1) * frame.columns, (corner >> 1) * frame.rows);
        if (!at.isOnEarth()) {
          throw raster.file().error("reaches past the Earth's edge; set world.centre, or mend crs");
        }
        box.expandToInclude(at.near(box.isNull() ? 0 : box.getMinX()).lonDeg(), at.latDeg());
      }
    }
    Placement.Position middle = new Placement.Position(box.centre().y, box.centre().x).near(0);
    return new Placement.Position(
        Math.rint(middle.latDeg() * 1e4) / 1e4, Math.rint(middle.lonDeg() * 1e4) / 1e4);
  }

  /** The world of most cells about a centre that is covered, with no side over {@code mostNmi}. */
  public Size largest(Placement.Position centre, int mostNmi) {
    Size best = new Size(1, 1, 1, 1);
    int xNmi = 1;
    for (int yNmi = mostNmi; yNmi * mostNmi > best.columns(); yNmi--) {
      while (xNmi <= mostNmi && covers(Area.of(centre, new Size(xNmi, yNmi, 1, 1)))) {
        best = xNmi * yNmi > best.columns() ? new Size(xNmi, yNmi, 1, 1) : best;
        xNmi++;
      }
    }
    return best;
  }

  private boolean covers(Area area) {
    return area.rim().stream().allMatch(this::covers);
  }

  private boolean covers(Placement.Position position) {
    return rasters.stream().anyMatch(raster -> raster.frame().covers(position));
  }

  /** The error for a point of a world that no raster reaches. */
  InputException gap(Area area, double xNmi, double yNmi, String choices) {
    Placement.Position centre = area.placement().centre();
    boolean swapped = !covers(centre) && centre.swapped().isOnEarth() && covers(centre.swapped());
    return new InputException(
        rasters.get(0).file().name() + (rasters.size() > 1 ? " with the other files" : ""),
        "does not cover the world at "
            + area.show(xNmi, yNmi)
            + (swapped
                ? "; are latitude and longitude swapped?"
                : "; list more tiles, move world.centre, shrink world.size, or set uncovered to "
                    + choices));
  }
}
