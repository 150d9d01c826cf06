package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import dev.sortie.flight.Fix;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.units.Spellings;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads {@code world.cell}, and tells in which units a file is written. */
final class CellKeys {
  private static final String KEY = "cell";
  private static final Pattern METRIC = Pattern.compile("(?!size_m$).*_(k?m|mps|kmh)");

  private CellKeys() {}

  static Scale scale(Settings world, Units units) {
    if (!world.has(KEY)) {
      return Scale.DEFAULT;
    }
    Settings keys = world.section(KEY);
    Scale usual = Scale.DEFAULT;
    Scale scale =
        new Scale(
            units.number(keys, "side_nmi", usual.sideNmi(), 1 / Fix.M_PER_NMI, 10),
            units.number(keys, "height_ft", usual.heightFt(), 1, 10_000),
            Unit.MIN.of(units.number(keys, "seconds", 60, 0.1, 600), Unit.S));
    keys.finish();
    return scale;
  }

  /** The world's size and the top speed name them. Their defaults are metric if any key is. */
  static Units units(Settings file) {
    Settings world = file.section("world");
    Settings size = world.section("size");
    Settings vehicle = file.section("vehicle");
    // Sections are printed in the order in which they are first read.
    MissionKeys.SECTIONS.forEach(file::section);
    List<Settings> sections = new ArrayList<>(List.of(size, vehicle));
    if (world.has(KEY)) {
      sections.add(world.section(KEY));
    }
    Stream.of("rules", "start", "endpoints")
        .filter(file.given()::contains)
        .map(file::section)
        .forEach(sections::add);
    boolean isMetric =
        VehicleKeys.isMulticopter(vehicle)
            || sections.stream()
                .flatMap(keys -> keys.given().stream())
                .anyMatch(METRIC.asMatchPredicate());
    Unit length = unit(size, "x_nmi", isMetric ? Unit.M : Unit.NMI);
    isMetric = length == Unit.M || length == Unit.KM;
    return new Units(
        length,
        unit(size, "ceiling_ft", isMetric ? Unit.M : Unit.FT),
        unit(vehicle, "max_airspeed_kn", isMetric ? Unit.MPS : Unit.KN),
        Spellings.given(size, "minutes").matches("seconds|.*_s") ? Unit.S : Unit.MIN);
  }

  private static Unit unit(Settings keys, String key, Unit usual) {
    return Spellings.has(keys, key) ? Unit.ending(Spellings.given(keys, key)).orElseThrow() : usual;
  }
}
