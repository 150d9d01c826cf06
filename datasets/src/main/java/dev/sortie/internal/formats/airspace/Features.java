package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads GeoJSON's features, and the volumes and periods that ED-269 and ED-318 add for drones. */
record Features(DataFile file, Hints hints, Crs crs) {
  /** Where the reader of another format leaves a doubt about a feature. */
  static final String DOUBT = "\0doubt";

  private static final JsonValue NOTHING = new JsonValue(null);

  /** What all volumes of a feature share. */
  private record Feature(JsonValue properties, String name, String place, String doubt) {}

  List<Airspace> read(List<JsonValue> features) {
    List<Airspace> all = new ArrayList<>();
    for (int i = 0; i < features.size(); i++) {
      JsonValue item = features.get(i);
      boolean isBare = item.get("coordinates", "geometries").isPresent();
      // ED-269 and openAIP's own JSON have their properties beside the geometry.
      boolean isFlat = !isBare && !item.get("type").text().equalsIgnoreCase("Feature");
      JsonValue properties =
          item.get("properties").isPresent() || !isFlat ? item.get("properties") : item;
      String name = name(properties);
      String place =
          file.name() + ": feature " + (i + 1) + (name.isEmpty() ? "" : ", " + Text.show(name));
      Feature feature = new Feature(properties, name, place, item.get(DOUBT).text());
      add(feature, isBare ? item : item.get("geometry"), NOTHING, all);
    }
    return all;
  }

  private static String name(JsonValue properties) {
    JsonValue names = properties.get("name");
    String title =
        names.items().stream()
            .min(Comparator.comparing(item -> !item.get("lang").text().startsWith("en")))
            .map(item -> item.get("text").text())
            .orElse(names.text());
    return (properties.get("identifier").text() + " " + title).strip();
  }

  private void add(Feature feature, JsonValue geometry, JsonValue outerLayer, List<Airspace> all) {
    JsonValue layer =
        geometry.get("layer").isPresent() ? withUnit(geometry.get("layer"), feature) : outerLayer;
    List<JsonValue> parts =
        geometry.value() instanceof List ? geometry.items() : geometry.get("geometries").items();
    if (!parts.isEmpty()) {
      parts.forEach(part -> add(feature, part, layer, all));
    } else if (geometry.get("horizontalProjection").isPresent()) {
      all.addAll(volume(feature, geometry.get("horizontalProjection"), geometry));
    } else if (layer.isPresent() || Heights.areIn(geometry)) {
      all.addAll(volume(feature, geometry, layer.isPresent() ? layer : geometry));
    } else {
      List<JsonValue> volumes = new ArrayList<>(nestedVolumes(feature.properties).toList());
      if (volumes.isEmpty() || Heights.areNamedIn(feature.properties)) {
        volumes.add(NOTHING);
      }
      for (JsonValue volume : volumes) {
        JsonValue own = volume.get("horizontalProjection");
        all.addAll(volume(feature, own.isPresent() ? own : geometry, volume));
      }
    }
  }

  /** ED-318 makes metres the default, but some files name a unit among the properties. */
  private static JsonValue withUnit(JsonValue layer, Feature feature) {
    String unit = feature.properties.get("uom", "uomDimensions").text();
    Map<String, Object> filled = new HashMap<>(Map.of("uom", unit.isEmpty() ? "m" : unit));
    layer.keys().forEach(key -> filled.put(key, layer.get(key).value()));
    return new JsonValue(filled);
  }

  /** Objects among the properties that hold limits. A converter may have made text of them. */
  private static Stream<JsonValue> nestedVolumes(JsonValue holder) {
    return holder.keys().stream()
        .map(key -> holder.get(key).unquoted())
        .flatMap(value -> value.value() instanceof List ? value.items().stream() : Stream.of(value))
        .flatMap(value -> Heights.areIn(value) ? Stream.of(value) : nestedVolumes(value));
  }

  private List<Airspace> volume(Feature feature, JsonValue geometry, JsonValue limits) {
    Draft draft = new Draft(hints);
    String place = feature.place;
    JsonShape shape = new JsonShape(draft, crs, place);
    String skipped = shape.read(geometry, feature.properties, limits);
    if (!skipped.isEmpty()) {
      file.account().skipped(1, skipped);
      boolean isMarker = skipped.equals(JsonShape.MARKERS) && !Heights.areIn(feature.properties);
      if (!isMarker) {
        file.account().doubt(file.name() + ": " + skipped + " close nothing, and are skipped.");
      }
      return List.of();
    }
    List<JsonValue> holders = List.of(limits, feature.properties);
    draft.floors = Heights.FLOOR.read(holders, place, draft);
    draft.ceilings = Heights.CEILING.read(holders, place, draft);
    draft.periods = draft.orWidest(draft.periods, () -> periods(feature.properties, place));
    Kinds.read(feature.properties, place, draft);
    if (!feature.doubt.isEmpty()) {
      draft.doubt(place, feature.doubt);
    }
    return draft.finish(feature.name, place);
  }

  /** A period's daily schedule is not followed: the zone is active from its start to its end. */
  private static List<Airspace.Period> periods(JsonValue properties, String place) {
    JsonValue given = properties.get("limitedApplicability", "applicability").unquoted();
    List<Airspace.Period> periods = new ArrayList<>();
    for (JsonValue item : given.value() instanceof Map ? List.of(given) : given.items()) {
      if (item.get("permanent").scalar().matches("(?i)yes|true")) {
        return List.of(Airspace.Period.ALWAYS);
      }
      Instant from = time(item.get("startDateTime"), Instant.MIN, place);
      Instant to = time(item.get("endDateTime"), Instant.MAX, place);
      if (from.isAfter(to)) {
        throw new InputException(place, "has a period that ends before it starts");
      }
      periods.add(new Airspace.Period(from, to));
    }
    return periods.isEmpty() ? List.of(Airspace.Period.ALWAYS) : periods;
  }

  private static Instant time(JsonValue value, Instant open, String place) {
    return value.scalar().isEmpty()
        ? open
        : (open.equals(Instant.MAX) ? Times.typedEnd(value.text()) : Times.typed(value.text()))
            .orElseThrow(
                () -> new InputException(place, value.show() + " is not an ISO 8601 time"));
  }
}
