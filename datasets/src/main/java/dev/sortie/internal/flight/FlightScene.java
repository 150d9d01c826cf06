package dev.sortie.internal.flight;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightWorld;
import dev.sortie.internal.domain.Scene;
import dev.sortie.internal.flight.columns.FlightColumns;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Skyline;
import dev.sortie.internal.flight.model.TrueSky;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.flight.sky.OpenSky;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** A flight's world and routes for the viewer, in the units in which the flight was written. */
final class FlightScene {
  private static final int MOST_WIND_LEVELS = 8;

  /** With so many footprints, a scene takes about 250 kB. */
  private static final int MOST_BUILDINGS = 2000;

  /** A raster's lower heights are bushes, cars and noise. */
  private static final double LEAST_COVER_FT = 10;

  private final FlightCase flight;
  private final World world;
  private final Map<String, List<Map<String, Object>>> routes;

  /** Whether heights above the ground matter, and are shown. */
  private final boolean isLow;

  /** The shown units in one of ours. */
  private final double perNmi;

  private final double perFt;
  private final double perMin;
  private final double perKn;

  FlightScene(FlightCase flight, Map<String, List<Map<String, Object>>> routes) {
    this.flight = flight;
    this.routes = routes;
    world = flight.mission().world();
    isLow = world.rules().hasBand() || flight.isMulticopter() || !world.skyline().isEmpty();
    perNmi = world.units().shown(1, Unit.NMI);
    perFt = world.units().shown(1, Unit.FT);
    perMin = world.units().shown(1, Unit.MIN);
    perKn = world.units().shown(1, Unit.KN);
  }

  Scene scene() {
    Size size = world.size();
    Units units = world.units();
    double side = world.scale().sideNmi() * perNmi;
    Scene scene =
        new Scene(
            new Scene.Units(
                units.length().symbol(),
                units.height().symbol(),
                units.time().symbol(),
                units.speed().symbol()),
            new Scene.Extent(
                -side / 2, -side / 2, (size.wide() - 0.5) * side, (size.deep() - 0.5) * side),
            place(FlightColumns.start(flight.mission())),
            place(FlightColumns.goal(flight.mission())));
    scene.terrain((x, y) -> perFt * world.terrain().likelyFt(x / perNmi, y / perNmi));
    scene.population((x, y) -> world.population(x / perNmi, y / perNmi));
    addWinds(scene);
    addSkyline(scene);
    scene.layer(
        "No-fly zones", Scene.Style.ZONE, world.zones().stream().flatMap(this::shapes).toList());
    List<TrueSky.Picture> ticks = ticks();
    scene.layer("New zones", Scene.Style.ZONE, shapes(ticks, TrueSky.Picture::closures));
    scene.layer("Storms", Scene.Style.WEATHER, shapes(ticks, sky -> sky.world().storms()));
    scene.layer("Aircraft", Scene.Style.TRAFFIC, shapes(ticks, sky -> sky.world().aircraft()));
    if (isLow) {
      World.Rules rules = world.rules();
      scene.band(
          DoubleStream.of(rules.clearanceFt(), rules.maxAglFt())
              .filter(Double::isFinite)
              .map(feet -> perFt * feet)
              .toArray());
    }
    routes.forEach((planner, points) -> scene.track(planner, track(points)));
    return scene;
  }

  private double[] place(Coordinate end) {
    return new double[] {perNmi * end.x, perNmi * end.y, perFt * end.z};
  }

  private void addWinds(Scene scene) {
    Grid grid = flight.grid();
    IntSummaryStatistics bases =
        IntStream.range(0, grid.size.columns()).map(grid::base).summaryStatistics();
    int end = Math.min(grid.size.levels(), bases.getMax() + grid.slots);
    int step = (end - bases.getMin() + MOST_WIND_LEVELS - 1) / MOST_WIND_LEVELS;
    for (int level = bases.getMin(); level < end; level += step) {
      double altitudeFt = grid.scale.altitudeFt(level);
      Wind.Layer wind = world.wind().layer(altitudeFt);
      scene.wind(
          perFt * altitudeFt,
          (x, y) -> perKn * wind.at(x / perNmi, y / perNmi).eastKn(),
          (x, y) -> perKn * wind.at(x / perNmi, y / perNmi).northKn());
    }
  }

  private void addSkyline(Scene scene) {
    for (Skyline.Canopy canopy : world.skyline().canopies) {
      String name = canopy.name().equals("trees") ? "Trees" : "Buildings";
      scene.cover(
          name, (x, y) -> canopy.heightsFt().at(x / perNmi, y / perNmi) >= LEAST_COVER_FT ? 1 : 0);
    }
    List<Skyline.Building> all = world.skyline().buildings;
    List<Coordinate> passed =
        new ArrayList<>(
            List.of(FlightColumns.start(flight.mission()), FlightColumns.goal(flight.mission())));
    routes.values().stream()
        .flatMap(List::stream)
        .forEach(
            point -> passed.add(new Coordinate(number(point, "x_nmi"), number(point, "y_nmi"))));
    double[] gaps =
        all.stream()
            .map(building -> building.footprint().getEnvelopeInternal().centre())
            .mapToDouble(
                centre -> passed.stream().mapToDouble(centre::distance).min().orElseThrow())
            .toArray();
    scene.layer(
        all.size() > MOST_BUILDINGS
            ? String.format(Locale.ROOT, "Buildings, the nearest %,d", MOST_BUILDINGS)
            : "Buildings",
        Scene.Style.BUILDING,
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> gaps[i]))
            .limit(MOST_BUILDINGS)
            .map(all::get)
            .flatMap(
                building ->
                    polygons(
                        TopologyPreservingSimplifier.simplify(
                            building.footprint(), 1 / Fix.M_PER_NMI),
                        -1e6,
                        building.roofFt()))
            .toList());
  }

  /** The sky of each tick until the last arrival, or the forecast alone where nothing drifts. */
  private List<TrueSky.Picture> ticks() {
    if (flight.loop == null) {
      return List.of(new TrueSky.Picture(world, List.of()));
    }
    TrueSky sky = new TrueSky(flight.mission(), flight.loop.drift());
    int last =
        routes.values().stream()
            .flatMap(List::stream)
            .mapToInt(point -> world.scale().tick(number(point, "minute")))
            .max()
            .orElse(world.size().ticks());
    return IntStream.rangeClosed(0, last)
        .mapToObj(tick -> sky.at(tick * world.scale().tickMin()))
        .toList();
  }

  private List<Scene.Shape> shapes(
      List<TrueSky.Picture> ticks, Function<TrueSky.Picture, List<Hazard>> kind) {
    List<Scene.Shape> shapes = new ArrayList<>();
    double pace = perNmi / perMin;
    for (Hazard last : kind.apply(ticks.get(ticks.size() - 1))) {
      List<Scene.Leg> legs = new ArrayList<>();
      for (int tick = 0; tick < ticks.size(); tick++) {
        List<Hazard> present = kind.apply(ticks.get(tick));
        if (shapes.size() < present.size()) {
          Hazard h = present.get(shapes.size());
          double t = tick * world.scale().tickMin();
          legs.add(
              new Scene.Leg(
                  perMin * t,
                  perNmi * h.xAt(t),
                  perNmi * h.yAt(t),
                  pace * h.eastNmiPerMin(),
                  pace * h.northNmiPerMin()));
        }
      }
      shapes.add(
          Scene.Shape.disc(
                  0, 0, perNmi * last.radiusNmi(), perFt * last.floorFt(), perFt * last.ceilingFt())
              .moving(legs));
    }
    return shapes;
  }

  private Stream<Scene.Shape> shapes(Zone zone) {
    Stream<Scene.Shape> parts =
        zone.core() instanceof Point centre
            ? Stream.of(
                Scene.Shape.disc(
                    perNmi * centre.getX(),
                    perNmi * centre.getY(),
                    perNmi * zone.radiusNmi(),
                    perFt * zone.floorFt(),
                    perFt * zone.ceilingFt()))
            : polygons(zone.core().buffer(zone.radiusNmi()), zone.floorFt(), zone.ceilingFt());
    return parts.map(part -> part.aboveGround(zone.floorIsAgl(), zone.ceilingIsAgl()));
  }

  private Stream<Scene.Shape> polygons(Geometry area, double floorFt, double ceilingFt) {
    return IntStream.range(0, area.getNumGeometries())
        .mapToObj(
            part ->
                OpenSky.rings(area.getGeometryN(part)).stream()
                    .map(ring -> ring.stream().map(this::corner).toList())
                    .toList())
        .map(rings -> Scene.Shape.polygon(rings, perFt * floorFt, perFt * ceilingFt));
  }

  /** To a tenth of a metre, which is finer than a screen shows. */
  private double[] corner(FlightWorld.Corner at) {
    double perM = perNmi / Fix.M_PER_NMI;
    return new double[] {perM * Math.rint(10 * at.xM()) / 10, perM * Math.rint(10 * at.yM()) / 10};
  }

  private Scene.Track track(List<Map<String, Object>> points) {
    Scene.Track track = new Scene.Track();
    double sampleNmi = world.scale().sideNmi() / (world.skyline().isEmpty() ? 2 : 8);
    double headingDeg = 0;
    for (int i = 0; i < Math.max(1, points.size() - 1); i++) {
      Map<String, Object> from = points.get(i);
      Map<String, Object> to = points.get(Math.min(i + 1, points.size() - 1));
      double eastNmi = number(to, "x_nmi") - number(from, "x_nmi");
      double northNmi = number(to, "y_nmi") - number(from, "y_nmi");
      double climbFt = number(to, "altitude_ft") - number(from, "altitude_ft");
      double minutes = number(to, "minute") - number(from, "minute");
      double lengthNmi = Math.hypot(eastNmi, northNmi);
      headingDeg = lengthNmi > 1e-9 ? Math.toDegrees(Math.atan2(northNmi, eastNmi)) : headingDeg;
      int parts = (int) Math.max(1, Math.ceil(lengthNmi / sampleNmi));
      // Each leg has both its ends, since speed and heading jump between legs.
      for (int part = 0; part <= parts; part++) {
        double share = (double) part / parts;
        double x = number(from, "x_nmi") + share * eastNmi;
        double y = number(from, "y_nmi") + share * northNmi;
        double groundFt = world.terrain().likelyFt(x, y);
        track
            .at(
                perMin * (number(from, "minute") + share * minutes),
                perNmi * x,
                perNmi * y,
                headingDeg)
            .height(Math.rint(10 * perFt * (number(from, "altitude_ft") + share * climbFt)) / 10)
            .ground(perFt * groundFt)
            .speed(minutes > 0 ? Math.rint(10 * perKn * 60 * lengthNmi / minutes) / 10 : 0);
        if (!world.skyline().isEmpty()) {
          track.standing(perFt * (world.footingFt(x, y) - groundFt));
        }
      }
    }
    return track;
  }

  private static double number(Map<String, Object> point, String column) {
    return ((Number) Objects.requireNonNull(point.get(column))).doubleValue();
  }
}
