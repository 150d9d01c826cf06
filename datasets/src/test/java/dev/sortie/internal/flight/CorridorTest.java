package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Status;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Node;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.TrackCorridor;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.study.RunResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

class CorridorTest {
  @Test
  void theBaseOperatorsToleranceIsThePapers() {
    Lattice lattice = new Lattice(Regions.FULL_GRID, Flights.problem(Flights.EAST));
    List<TrackCorridor.Tolerance> all =
        Flights.tracksFrom(lattice, new Node(20, 40, 5, 0)).stream()
            .map(track -> TrackCorridor.of(track, new Corridor(0, 0, false)).tolerance())
            .toList();
    // The track to (3, 2) passes the corner (0.5, 0.5), and that to (3, 0, 2) a level's edge.
    double horizontalNmi = Math.abs(2 * 0.5 - 3 * 0.5) / Math.hypot(3, 2);
    double anyFt = 1000.0 / 6 * Math.cos(Math.atan2(2000, 3 * Corridor.FT_PER_NMI));
    assertThat(all.stream().mapToDouble(t -> t.horizontalNmi()).min().orElseThrow())
        .isCloseTo(horizontalNmi, within(1e-9))
        .isCloseTo(0.14, within(0.005));
    assertThat(all.stream().mapToDouble(t -> t.anyDirectionFt()).min().orElseThrow())
        .isCloseTo(anyFt, within(1e-6))
        .isCloseTo(166, within(0.5));
  }

  @Test
  void aLevelRouteListsItsCellsAndHasHalfACellOfRoom() {
    RunResult run =
        Flights.plan(
            Flights.EAST, "msa1", "goal.x_nmi=6", "cost={time: 1}", "corridor.list_cells=true");
    assertThat(run.measures())
        .containsEntry("corridor_cells", 4)
        .containsEntry("tolerance_nmi", 0.5)
        .containsEntry("tolerance_ft", 500.0);
    // Three miles in two minutes: the cells change at 20, 60 and 100 s, the minutes at 30 and 90.
    assertThat(run.route().get(0))
        .containsEntry("corridor_x_nmi", List.of(3.0, 4.0, 4.0, 5.0, 5.0, 6.0))
        .containsEntry("corridor_minute", List.of(0.0, 0.0, 1.0, 1.0, 2.0, 2.0));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0", "0, 450", "0.8, 300", "0.4, 700"})
  void displacedRoutesStayClear(double nmi, double ft) {
    int solved = 0;
    int narrowHits = 0;
    for (int seed = 0; seed < 24; seed++) {
      String asked = "corridor={min_tolerance_nmi: " + nmi + ", min_tolerance_ft: " + ft + "}";
      FlightCase problem = crowded(seed, asked);
      RunResult run = Flights.plan(problem, seed % 2 == 0 ? "wavefront" : "msa1", "{}");
      assertThat(run.status()).as(run.reason()).isIn(Status.SOLVED, Status.NO_ROUTE);
      if (run.status() == Status.SOLVED) {
        solved++;
        assertThat((Double) run.measures().get("tolerance_nmi")).isGreaterThanOrEqualTo(nmi);
        assertThat((Double) run.measures().get("tolerance_ft")).isGreaterThanOrEqualTo(ft);
        assertThat(hits(problem, run, nmi, ft)).as("seed %d", seed).isFalse();
      }
      RunResult narrow = Flights.plan(crowded(seed, "corridor={}"), "wavefront", "{}");
      narrowHits += hits(problem, narrow, nmi, ft) ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(2);
    if (nmi > 0.5 || ft > 500) {
      assertThat(narrowHits).as("routes planned with no tolerance that would hit").isPositive();
    }
  }

  @Test
  void theCheckHoldsAnyPlannerToTheTolerance() {
    FlightRoute route =
        new FlightRoute(List.of(new Waypoint(3, 24, 1500, 0), new Waypoint(33, 24, 1500, 20)));
    String zone = "world.no_fly=[{circle: {x_nmi: 20, y_nmi: 26, radius_nmi: 1}}]";
    Function<Double, Optional<String>> fault =
        nmi ->
            Flights.check(
                    Flights.problem(Flights.EAST, zone, "corridor.min_tolerance_nmi=" + nmi)
                        .mission(),
                    route)
                .fault();
    assertThat(fault.apply(0.99)).isEmpty();
    assertThat(fault.apply(1.01).orElseThrow()).contains("no-fly zone 0 if it is displaced");
  }

  private static FlightCase crowded(int seed, String corridor) {
    return Flights.small(
        seed,
        corridor,
        "world.size={x_nmi: 20, y_nmi: 18, ceiling_ft: 9000, minutes: 25}",
        "world.no_fly={count: 8, radius_nmi: [0.1, 1], ceiling_ft: [6000, 9000]}",
        "cost={time: 1}",
        "world.wind={}",
        "endpoints={min_distance_nmi: 9, max_altitude_ft: 7000, clear_start_min: 2}");
  }

  /** Samples the route under random displacements, with none of the check's geometry. */
  private static boolean hits(FlightCase problem, RunResult run, double nmi, double ft) {
    Random random = new Random(1);
    for (int sample = 0; sample < 1500 * (run.route().size() - 1); sample++) {
      Map<String, Object> from = run.route().get(sample / 1500);
      Map<String, Object> to = run.route().get(sample / 1500 + 1);
      double share = random.nextDouble();
      ToDoubleFunction<String> at =
          key -> (Double) from.get(key) + share * ((Double) to.get(key) - (Double) from.get(key));
      double bearing = 2 * Math.PI * random.nextDouble();
      double awayNmi = Math.max(nmi, ft / 6076.2) * Math.min(1, 2 * random.nextDouble());
      if (isInside(
          problem.mission().world(),
          at.applyAsDouble("x_nmi") + awayNmi * Math.sin(bearing),
          at.applyAsDouble("y_nmi") + awayNmi * Math.cos(bearing),
          at.applyAsDouble("altitude_ft") + ft * (random.nextInt(3) - 1),
          at.applyAsDouble("minute"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInside(World world, double x, double y, double ft, double minute) {
    Geometry place = new GeometryFactory().createPoint(new Coordinate(x, y));
    return ft < world.terrain().heightFt(x, y) + world.rules().clearanceFt()
        || world.zones().stream()
            .anyMatch(z -> ft < z.ceilingFt() && z.core().distance(place) <= z.radiusNmi())
        || Stream.concat(world.aircraft().stream(), world.storms().stream())
            .filter(h -> ft > h.floorFt() && ft < h.ceilingFt())
            .anyMatch(h -> Math.hypot(x - h.xAt(minute), y - h.yAt(minute)) < h.radiusNmi());
  }
}
