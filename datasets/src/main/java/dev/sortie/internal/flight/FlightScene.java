package dev.sortie.internal.flight;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.domain.Scene;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.TrueSky;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** A flight's world and routes, for the viewer. */
final class FlightScene {
  private static final int MOST_WIND_LEVELS = 8;
  private static final double SAMPLE_NMI = 0.5;

  private FlightScene() {}

  static Scene of(FlightCase flight, Map<String, List<Map<String, Object>>> routes) {
    Mission mission = flight.mission();
    World world = mission.world();
    Size size = world.size();
    Scene scene =
        new Scene(
            new Scene.Units("nmi", "ft", "min", "kn"),
            new Scene.Extent(-0.5, -0.5, size.xNmi() - 0.5, size.yNmi() - 0.5),
            place(mission.start()),
            place(mission.goal()));
    scene.terrain(world.terrain()::heightFt);
    scene.population(world::population);
    int step = (size.levels() + MOST_WIND_LEVELS - 1) / MOST_WIND_LEVELS;
    for (int level = 0; level < size.levels(); level += step) {
      Wind.Layer wind = world.wind().layer(Size.altitudeFt(level));
      scene.wind(
          Size.altitudeFt(level),
          (x, y) -> wind.at(x, y).eastKn(),
          (x, y) -> wind.at(x, y).northKn());
    }
    scene.layer(
        "No-fly zones",
        Scene.Style.ZONE,
        world.zones().stream().flatMap(FlightScene::shapes).toList());
    List<TrueSky.Picture> minutes = minutes(flight, routes);
    scene.layer("New zones", Scene.Style.ZONE, shapes(minutes, TrueSky.Picture::closures));
    scene.layer("Storms", Scene.Style.WEATHER, shapes(minutes, sky -> sky.world().storms()));
    scene.layer("Aircraft", Scene.Style.TRAFFIC, shapes(minutes, sky -> sky.world().aircraft()));
    routes.forEach((planner, points) -> scene.track(planner, track(world.terrain(), points)));
    return scene;
  }

  private static double[] place(Waypoint point) {
    return new double[] {point.xNmi(), point.yNmi(), point.altitudeFt()};
  }

  /** The sky of each minute until the last arrival, or the forecast alone where nothing drifts. */
  private static List<TrueSky.Picture> minutes(
      FlightCase flight, Map<String, List<Map<String, Object>>> routes) {
    if (flight.loop == null) {
      return List.of(new TrueSky.Picture(flight.mission().world(), List.of()));
    }
    TrueSky sky = new TrueSky(flight.mission(), flight.loop.drift());
    double last =
        routes.values().stream()
            .flatMap(List::stream)
            .mapToDouble(point -> number(point, "minute"))
            .max()
            .orElse(flight.mission().world().size().minutes());
    return IntStream.rangeClosed(0, (int) last).mapToObj(sky::at).toList();
  }

  private static List<Scene.Shape> shapes(
      List<TrueSky.Picture> minutes, Function<TrueSky.Picture, List<Hazard>> kind) {
    List<Scene.Shape> shapes = new ArrayList<>();
    for (Hazard last : kind.apply(minutes.get(minutes.size() - 1))) {
      List<Scene.Leg> legs = new ArrayList<>();
      for (int t = 0; t < minutes.size(); t++) {
        List<Hazard> present = kind.apply(minutes.get(t));
        if (shapes.size() < present.size()) {
          Hazard h = present.get(shapes.size());
          legs.add(new Scene.Leg(t, h.xAt(t), h.yAt(t), h.eastNmiPerMin(), h.northNmiPerMin()));
        }
      }
      shapes.add(
          Scene.Shape.disc(0, 0, last.radiusNmi(), last.floorFt(), last.ceilingFt()).moving(legs));
    }
    return shapes;
  }

  private static Stream<Scene.Shape> shapes(Zone zone) {
    return parts(zone).map(part -> part.aboveGround(zone.floorIsAgl(), zone.ceilingIsAgl()));
  }

  private static Stream<Scene.Shape> parts(Zone zone) {
    if (zone.core() instanceof Point centre) {
      return Stream.of(
          Scene.Shape.disc(
              centre.getX(), centre.getY(), zone.radiusNmi(), zone.floorFt(), zone.ceilingFt()));
    }
    Geometry area = zone.core().buffer(zone.radiusNmi());
    return IntStream.range(0, area.getNumGeometries())
        .mapToObj(part -> rings((Polygon) area.getGeometryN(part)))
        .map(rings -> Scene.Shape.polygon(rings, zone.floorFt(), zone.ceilingFt()));
  }

  private static List<List<double[]>> rings(Polygon polygon) {
    return Stream.concat(
            Stream.of(polygon.getExteriorRing()),
            IntStream.range(0, polygon.getNumInteriorRing()).mapToObj(polygon::getInteriorRingN))
        .map(r -> Arrays.stream(r.getCoordinates()).map(c -> new double[] {c.x, c.y}).toList())
        .toList();
  }

  private static Scene.Track track(Terrain terrain, List<Map<String, Object>> points) {
    Scene.Track track = new Scene.Track();
    for (int i = 0; i < Math.max(1, points.size() - 1); i++) {
      Map<String, Object> from = points.get(i);
      Map<String, Object> to = points.get(Math.min(i + 1, points.size() - 1));
      double eastNmi = number(to, "x_nmi") - number(from, "x_nmi");
      double northNmi = number(to, "y_nmi") - number(from, "y_nmi");
      double climbFt = number(to, "altitude_ft") - number(from, "altitude_ft");
      double minutes = number(to, "minute") - number(from, "minute");
      double lengthNmi = Math.hypot(eastNmi, northNmi);
      int parts = (int) Math.max(1, Math.ceil(lengthNmi / SAMPLE_NMI));
      // Each leg has both its ends, since speed and heading jump between legs.
      for (int part = 0; part <= parts; part++) {
        double share = (double) part / parts;
        double x = number(from, "x_nmi") + share * eastNmi;
        double y = number(from, "y_nmi") + share * northNmi;
        double headingDeg = Math.toDegrees(Math.atan2(northNmi, eastNmi));
        track
            .at(number(from, "minute") + share * minutes, x, y, headingDeg)
            .height(Math.rint(number(from, "altitude_ft") + share * climbFt))
            .ground(terrain.heightFt(x, y))
            .speed(minutes > 0 ? Math.rint(60 * lengthNmi / minutes) : 0);
      }
    }
    return track;
  }

  private static double number(Map<String, Object> point, String column) {
    return ((Number) Objects.requireNonNull(point.get(column))).doubleValue();
  }
}
