package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The fence of a QGroundControl plan. It has no heights, and gives latitude first. */
final class Fence {
  private Fence() {}

  static List<Airspace> read(DataFile file, JsonValue root) {
    file.account().fact(Account.FORMAT, "QGroundControl fence").fact(Account.CRS, Crs.WGS84.name);
    JsonValue fence = root.get("geoFence").isPresent() ? root.get("geoFence") : root;
    List<JsonValue> items = new ArrayList<>(fence.get("polygons").items());
    items.addAll(fence.get("circles").items());
    if (!fence.get("polygon").items().isEmpty()) {
      // The first version had one polygon, to stay inside.
      items.add(
          new JsonValue(
              JsonValue.object(
                  "polygon",
                  fence.get("polygon").items().stream().map(JsonValue::value).toList(),
                  "inclusion",
                  "true")));
    }
    if (items.stream().filter(item -> item.get("inclusion").text().equals("true")).count() > 1) {
      file.account()
          .doubt(
              file.name()
                  + " has several fences to stay inside, and a route keeps inside all of them.");
    }
    List<Airspace> all = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      all.addAll(read(items.get(i), "fence " + (i + 1), file));
    }
    return all;
  }

  private static List<Airspace> read(JsonValue item, String name, DataFile file) {
    String place = file.name() + ": " + name;
    String inclusion = item.get("inclusion").text();
    if (!inclusion.matches("true|false")) {
      throw new InputException(place, "must have an inclusion of true or false");
    }
    JsonValue circle = item.get("circle");
    Object geometry =
        circle.isPresent()
            ? JsonValue.object(
                "type",
                "Circle",
                "center",
                swapped(circle.get("center")),
                "radius",
                circle.get("radius").number())
            : JsonValue.object(
                "type",
                "Polygon",
                "coordinates",
                List.of(item.get("polygon").items().stream().map(Fence::swapped).toList()));
    Draft draft = new Draft(Hints.NONE);
    JsonValue none = new JsonValue(null);
    new JsonShape(draft, Crs.WGS84, place).read(new JsonValue(geometry), none, none);
    if (inclusion.equals("false")) {
      return draft.finish(name, place);
    }
    draft.requireSound();
    draft.outlines.replaceAll(Fence::outside);
    return draft.finish("outside " + name, place);
  }

  private static List<Double> swapped(JsonValue position) {
    List<JsonValue> items = position.items();
    return items.size() < 2 ? List.of() : List.of(items.get(1).number(), items.get(0).number());
  }

  private static Geometry outside(Geometry inside) {
    double middleDeg = inside.getEnvelopeInternal().centre().x;
    Geometry earth =
        Outline.SHAPES.toGeometry(new Envelope(middleDeg - 180, middleDeg + 180, -90, 90));
    return Outline.SHAPES.createPolygon(
        ((Polygon) earth).getExteriorRing(),
        new LinearRing[] {((Polygon) inside).getExteriorRing()});
  }
}
