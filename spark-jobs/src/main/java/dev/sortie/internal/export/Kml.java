package dev.sortie.internal.export;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;

/** A route as KML 2.2: a line at its true altitude, and a mark for each of its steps. */
final class Kml {
  private Kml() {}

  static void write(PlannedRoute route, PrintWriter out) {
    List<Fix> fixes = Fix.along(route);
    boolean isMetric = route.source().scenario().units().isMetric();
    out.print("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.print("<kml xmlns=\"http://www.opengis.net/kml/2.2\">\n<Document>\n");
    out.print("  <name>" + text(route.name()) + "</name>\n");
    // Viewers show a description as HTML, so no user's text goes into one.
    out.print("  <description>" + Fix.WARNING + "</description>\n");
    mark(route.source().planner().name(), "LineString", fixes, out);
    for (Fix fix : fixes) {
      mark(
          isMetric
              ? "second " + Fix.plain(Math.rint(fix.minute() * 6000) / 100)
              : "minute " + Fix.plain(fix.minute()),
          "Point",
          List.of(fix),
          out);
    }
    out.print("</Document>\n</kml>\n");
  }

  private static void mark(String name, String geometry, List<Fix> fixes, PrintWriter out) {
    String coordinates =
        fixes.stream()
            .map(
                f ->
                    Fix.plain(f.lonDeg())
                        + ","
                        + Fix.plain(f.latDeg())
                        + ","
                        + Fix.plain(f.altitudeM()))
            .collect(Collectors.joining(" "));
    out.print("  <Placemark>\n    <name>" + text(name) + "</name>\n");
    out.print("    <" + geometry + "><altitudeMode>absolute</altitudeMode>");
    out.print("<coordinates>" + coordinates + "</coordinates></" + geometry + ">\n");
    out.print("  </Placemark>\n");
  }

  /** XML has no way to write most control characters. */
  private static String text(String name) {
    return name.replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]", " ")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;");
  }
}
