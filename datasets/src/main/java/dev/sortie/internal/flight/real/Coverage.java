package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Scale;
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

  /** The world of most cells about a centre that is covered, with no side over some cells. */
  public Size largest(Placement.Position centre, int most, Scale scale) {
    Size best = new Size(1, 1, 1, 1, scale);
    int wide = 1;
    for (int deep = most; deep * most > best.columns(); deep--) {
      while (wide <= most && covers(Area.of(centre, new Size(wide, deep, 1, 1, scale)))) {
        best = wide * deep > best.columns() ? new Size(wide, deep, 1, 1, scale) : best;
        wide++;
      }
    }
    return best;
  }

  boolean covers(Area area) {
    return area.rim().stream().allMatch(this::covers);
  }

  private boolean covers(Placement.Position position) {
    return rasters.stream().anyMatch(raster -> raster.frame().covers(position));
  }

  /** The error for a point of a world that no raster reaches. */
  InputException gap(Area area, double x, double y, String choices) {
    Placement.Position centre = area.placement().centre();
    boolean swapped = !covers(centre) && centre.swapped().isOnEarth() && covers(centre.swapped());
    return new InputException(
        rasters.get(0).file().name() + (rasters.size() > 1 ? " with the other files" : ""),
        "does not cover the world at "
            + area.show(x, y)
            + (swapped
                ? "; are latitude and longitude swapped?"
                : "; list more tiles, move world.centre, shrink world.size, or set uncovered to "
                    + choices));
  }
}
