package dev.sortie.internal.export;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Placed;
import dev.sortie.internal.study.Case;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** The files that {@code plan --export} writes. Each constant's name is its extension. */
public enum RouteFormat {
  CSV(false),
  HTML(false),
  GEOJSON(true),
  KML(true),
  PLAN(true),
  WAYPOINTS(true);

  private final boolean needsPlace;

  RouteFormat(boolean needsPlace) {
    this.needsPlace = needsPlace;
  }

  /** The format that a file's name asks for. */
  public static RouteFormat of(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    List<String> known = Arrays.stream(values()).map(RouteFormat::extension).toList();
    return Arrays.stream(values())
        .filter(format -> name.endsWith(format.extension()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "--export", "the file's name must end in " + String.join(" or ", known)));
  }

  /** Refuses a case that this format cannot hold, before any time goes into planning it. */
  public void requireFit(Case source) {
    if (needsPlace
        && !(source.scenario().problem() instanceof Placed placed && placed.isPlaced())) {
      throw new InputException(
          "--export", extension() + " needs a flight whose world is placed with world.centre");
    }
  }

  /**
   * Writes a solved route. HTML is a given page, which also shows the world of a run that has none.
   */
  public void write(PlannedRoute route, Supplier<String> page, PrintWriter out) {
    switch (this) {
      case CSV -> route.result().route().forEach(new Csv(out, route.columns())::write);
      case GEOJSON -> GeoJson.write(route, out);
      case KML -> Kml.write(route, out);
      case PLAN -> new MavlinkMission(route).writePlan(out);
      case WAYPOINTS -> new MavlinkMission(route).writeWaypoints(out);
      case HTML -> out.print(page.get());
    }
  }

  private String extension() {
    return "." + name().toLowerCase(Locale.ROOT);
  }
}
