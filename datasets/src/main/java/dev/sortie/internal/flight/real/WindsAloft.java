package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.table.CsvTable;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** A table of winds by altitude, for the whole world or for each of some stations. */
final class WindsAloft {
  private static final Map<String, Double> FEET =
      Map.of("altitude_ft", 1.0, "altitude_m", 1 / 0.3048, "flight_level", 100.0);
  private static final Map<String, Double> KNOTS =
      Map.of(
          "knots", 1.0,
          "speed_kn", 1.0,
          "speed_kt", 1.0,
          "speed_mps", 3600 / 1852.0,
          "speed_kmh", 1 / 1.852);
  private static final List<String> DIRECTIONS = List.of("from_deg", "direction_deg");
  private static final double FARTHEST_NMI = 500;

  private final Map<Coordinate, Profile> stations = new LinkedHashMap<>();
  private final double sideNmi;

  WindsAloft(DataFile file, Optional<Area> area, Size size, boolean holds) {
    sideNmi = size.scale().sideNmi();
    List<String> known =
        Stream.of(FEET.keySet(), KNOTS.keySet(), DIRECTIONS, List.of("lat", "lon"))
            .flatMap(Collection::stream)
            .sorted()
            .toList();
    CsvTable table = CsvTable.read(file.name(), file.text(), known);
    String altitude = table.oneOf(FEET.keySet());
    String speed = table.oneOf(KNOTS.keySet());
    String direction = table.oneOf(DIRECTIONS);
    double feet = FEET.getOrDefault(altitude, 1.0);
    double knots = KNOTS.getOrDefault(speed, 1.0);
    for (CsvTable.Row row : table.rows()) {
      Coordinate place = table.has("lat") || table.has("lon") ? place(row, area) : new Coordinate();
      double speedKn = row.number(speed, 0, 300 / knots) * knots;
      double from = speedKn == 0 ? 0 : Math.toRadians(row.number(direction, 0, 360));
      double altitudeFt = row.number(altitude, -2000 / feet, 150_000 / feet) * feet;
      Profile profile = stations.computeIfAbsent(place, key -> new Profile());
      if (!profile.add(
          altitudeFt, -speedKn * StrictMath.sin(from), -speedKn * StrictMath.cos(from))) {
        throw new InputException(row.place(), "repeats an altitude; keep the rows of one time");
      }
    }
    file.account()
        .fact(Account.UNITS, altitude + ", " + speed + ", " + direction)
        .kept(table.rows().size(), "rows");
    Coordinate middle = new Coordinate(size.wide() * sideNmi / 2, size.deep() * sideNmi / 2);
    if (stations.keySet().stream().allMatch(place -> place.distance(middle) > FARTHEST_NMI)) {
      throw file.error("has no station within 500 nmi; are latitude and longitude swapped?");
    } else if (!holds) {
      stations.values().forEach(profile -> profile.requireSpan(size, file.name()));
    }
  }

  private static Coordinate place(CsvTable.Row row, Optional<Area> area) {
    return area.orElseThrow(() -> new InputException(row.place(), "a station needs world.centre"))
        .placement()
        .toWorld(new Placement.Position(row.number("lat", -90, 90), row.number("lon", -180, 360)));
  }

  /** Blends the stations as a random world's seeds are blended. */
  Coordinate knotsAt(int x, int y, double altitudeFt) {
    double east = 0;
    double north = 0;
    double total = 0;
    for (Map.Entry<Coordinate, Profile> station : stations.entrySet()) {
      double dx = station.getKey().x - x * sideNmi;
      double dy = station.getKey().y - y * sideNmi;
      double weight = 1 / (1 + dx * dx + dy * dy);
      Coordinate knots = station.getValue().knotsAt(altitudeFt);
      east += weight * knots.x;
      north += weight * knots.y;
      total += weight;
    }
    return new Coordinate(east / total, north / total);
  }
}
