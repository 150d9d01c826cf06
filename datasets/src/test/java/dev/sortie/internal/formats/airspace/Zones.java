package dev.sortie.internal.formats.airspace;

import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.testing.Fuzz;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What a file gives a world of 15 by 15 nmi about lat 46, lon 8. */
record Zones(List<Zone> all, Map<String, String> account) {
  private static final Catalog CATALOG = Catalog.builtIn();
  private static final String CASE =
      """
      world:
        centre: {lat: 46, lon: 8}
        departure_utc: 2025-06-01T12:00Z
        size: {x_nmi: 15, y_nmi: 15}
        no_fly: {file: '%s'%s}
      start: {x_nmi: 0, y_nmi: 0, altitude_ft: 14500}
      goal: {x_nmi: 1, y_nmi: 0, altitude_ft: 14500}
      """;

  static Zones of(Path file, String keys) {
    InputFiles files = InputFiles.onDisk(Path.of(""));
    Document document = Document.parse(CASE.formatted(file, keys), "case.yaml");
    var problem =
        (FlightCase) Case.read(document, files, "wavefront", CATALOG).scenario().problem();
    return new Zones(problem.mission().world().zones(), files.accounts().get(0));
  }

  static Zones of(Path folder, String text, String keys) {
    return of(
        Fuzz.write(folder.resolve("zones"), text.getBytes(StandardCharsets.UTF_8)).path(), keys);
  }

  /** Each zone's floor and ceiling in feet, with g after one that follows the ground. */
  String limits() {
    return String.join(", ", all.stream().map(Zones::limits).toList());
  }

  private static String limits(Zone zone) {
    return (zone.floorFt() < -9999 ? "ground" : Math.round(zone.floorFt()))
        + (zone.floorIsAgl() ? "g " : " ")
        + (zone.ceilingFt() > 99_999 ? "sky" : Math.round(zone.ceilingFt()))
        + (zone.ceilingIsAgl() ? "g" : "");
  }

  double areaNmi2() {
    return all.stream().mapToDouble(zone -> zone.core().getArea()).sum();
  }

  String doubts() {
    return account.getOrDefault("doubts", "");
  }
}
