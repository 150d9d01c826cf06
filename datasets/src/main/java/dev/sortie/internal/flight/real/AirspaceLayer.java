package dev.sortie.internal.flight.real;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Range;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.formats.airspace.Classes;
import dev.sortie.internal.formats.airspace.Hints;
import dev.sortie.internal.formats.geo.Atmosphere;
import java.util.List;
import java.util.Locale;

/** Reads the keys of no-fly zones that come from files. */
public final class AirspaceLayer {
  private AirspaceLayer() {}

  /** The zones of one entry of {@code no_fly}. */
  public static List<Zone> read(Settings keys, Site site) {
    Area area =
        site.area()
            .orElseThrow(
                () -> keys.error("file", "needs a world that is placed with world.centre"));
    List<?> forbidden =
        keys.has("forbid") && keys.value("forbid") instanceof List<?> list
            ? list
            : List.of(keys.text("forbid", Classes.USUAL.toLowerCase(Locale.ROOT)));
    Range qnh =
        Range.read(keys, "qnh_hpa", Atmosphere.STANDARD_HPA, Atmosphere.STANDARD_HPA, 850, 1100);
    AirspaceCut.Options options =
        new AirspaceCut.Options(
            new Classes(forbidden.stream().map(String::valueOf).toList()),
            site.departure(),
            qnh.low(),
            qnh.high());
    Hints hints =
        new Hints(
            optional(keys, "unit", "m", "ft"),
            optional(keys, "radius_unit", "m", "ft"),
            optional(keys, "reference", "amsl", "agl"),
            keys.has("crs") ? keys.text("crs") : "",
            optional(keys, "unclear", "error", "widest").equals("widest"));
    // A results folder finds a cut by its recipe, so one without hints keeps its name.
    List<?> recipe =
        hints.equals(Hints.NONE) ? List.of(area, options) : List.of(area, options, hints);
    return site.files()
        .layer(
            "airspace",
            keys,
            recipe,
            files -> AirspaceCut.cut(files, area, options, hints),
            AirspaceCut::unpack);
  }

  private static String optional(Settings keys, String key, String... options) {
    return keys.has(key) ? keys.choice(key, List.of(options)) : "";
  }
}
