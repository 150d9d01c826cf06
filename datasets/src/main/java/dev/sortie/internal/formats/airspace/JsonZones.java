package dev.sortie.internal.formats.airspace;

import dev.sortie.internal.formats.Advice;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import java.util.List;
import java.util.function.BiFunction;

/** Finds the features in JSON: GeoJSON, ED-269's list of zones, or openAIP's list of airspace. */
final class JsonZones {
  private JsonZones() {}

  static List<Airspace> read(DataFile file, Hints hints) {
    JsonValue root = JsonValue.parse(file.name(), file.text());
    if (root.get("geoFence").isPresent()
        || root.get("fileType").text().equalsIgnoreCase("GeoFence")) {
      return Fence.read(file, root);
    }
    return features(
        file, root, hints, (crs, features) -> new Features(file, hints, crs).read(features));
  }

  /** Hands a document's features, with their coordinate system, to a reader. */
  static <T> T features(
      DataFile file, JsonValue root, Hints hints, BiFunction<Crs, List<JsonValue>, T> reader) {
    JsonValue list =
        root.value() instanceof List ? root : root.get("features", "UASZoneList", "items");
    List<JsonValue> features = list.isPresent() ? list.items() : List.of(root);
    JsonValue first = features.isEmpty() ? root : features.get(0);
    if (first.get("attributes").isPresent() || root.get("arcs").isPresent()) {
      throw file.error("is Esri's JSON or TopoJSON, which is not read; " + Advice.toKml(file));
    } else if (root.get("exceededTransferLimit").isPresent()
        || root.get("properties").get("exceededTransferLimit").isPresent()
        || root.get("totalPages").number() > 1) {
      file.account().doubt(file.name() + " is one page of a longer answer; list the others too.");
    }
    file.account().fact(Account.FORMAT, dialect(first));
    JsonValue own = root.get("crs");
    String crs =
        hints.crs().isEmpty() && own.isPresent()
            ? own.get("properties")
                .get("name")
                .text()
                .replaceFirst("(?i).*EPSG\\b.*[:/](?=\\d+$)", "EPSG:")
            : hints.crs();
    boolean isUsual =
        (crs.isEmpty() && !own.isPresent()) || crs.matches("(?i).*(CRS84h?|:4326|:4258)");
    Crs system = isUsual ? Crs.WGS84 : Crs.of(crs, file.name());
    file.account().fact(Account.CRS, system.name);
    return reader.apply(system, features);
  }

  private static String dialect(JsonValue feature) {
    if (!feature.get("geometry").items().isEmpty()) {
      return "ED-269";
    } else if (feature.get("geometry").get("layer").isPresent()) {
      return "ED-318";
    }
    boolean isOpenAip =
        feature.get("icaoClass").isPresent()
            || feature.get("properties").get("icaoClass").isPresent();
    return isOpenAip ? "openAIP" : "GeoJSON";
  }
}
