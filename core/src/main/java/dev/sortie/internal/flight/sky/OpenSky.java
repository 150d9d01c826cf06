package dev.sortie.internal.flight.sky;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightWorld;
import dev.sortie.internal.flight.check.EndLegs;
import dev.sortie.internal.flight.check.PathCheck;
import dev.sortie.internal.flight.check.Totals;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A mission as a user's planner sees it off the nodes. No built-in planner asks it anything. */
public final class OpenSky implements FlightWorld {
  private static final double MPS_PER_KN = Vehicle.MPS_PER_KN;
  private static final double MPS_PER_FPM = Vehicle.MPS_PER_FPM;

  private final Mission mission;
  private final World world;
  private final boolean leavesNodes;

  /** Shows a mission. A path that must keep to the nodes begins and ends at one. */
  public OpenSky(Mission mission, boolean leavesNodes) {
    this.mission = mission;
    this.leavesNodes = leavesNodes;
    world = mission.world();
  }

  @Override
  public Fix start() {
    return leavesNodes
        ? EndLegs.inTheAir(mission, mission.departure())
        : world.scale().fix(mission.start());
  }

  @Override
  public Fix goal() {
    return leavesNodes ? EndLegs.lastInTheAir(mission) : world.scale().fix(mission.goal());
  }

  @Override
  public Fix lowest() {
    return PathCheck.lowest(world.scale());
  }

  @Override
  public Fix highest() {
    Fix corner = PathCheck.highest(mission);
    double windowS = 60 * (mission.latestTick() - mission.goal().tick()) * world.scale().tickMin();
    return new Fix(corner.xM(), corner.yM(), corner.altitudeM(), goal().second() + windowS);
  }

  @Override
  public Aircraft vehicle() {
    Vehicle vehicle = mission.vehicle();
    return new Aircraft(
        vehicle.minAirspeedKn() * MPS_PER_KN,
        vehicle.maxAirspeedKn() * MPS_PER_KN,
        vehicle.maxClimbFpm() * MPS_PER_FPM,
        vehicle.maxDescentFpm() * MPS_PER_FPM,
        vehicle.ceilingFt() * Fix.M_PER_FT,
        vehicle.hovers());
  }

  @Override
  public double groundM(double xM, double yM) {
    return world.terrain().heightFt(xM / Fix.M_PER_NMI, yM / Fix.M_PER_NMI) * Fix.M_PER_FT;
  }

  @Override
  public double floorM(double xM, double yM) {
    return (world.surfaceFt(xM / Fix.M_PER_NMI, yM / Fix.M_PER_NMI) + world.rules().clearanceFt())
        * Fix.M_PER_FT;
  }

  @Override
  public double ceilingM(double xM, double yM) {
    double topFt =
        world.terrain().lowestFt(xM / Fix.M_PER_NMI, yM / Fix.M_PER_NMI) + world.rules().maxAglFt();
    return Math.min(topFt, world.size().ceilingFt()) * Fix.M_PER_FT;
  }

  @Override
  public Wind wind(double xM, double yM, double altitudeM) {
    var air =
        world.wind().layer(altitudeM / Fix.M_PER_FT).at(xM / Fix.M_PER_NMI, yM / Fix.M_PER_NMI);
    return new Wind(
        air.eastKn() * MPS_PER_KN, air.northKn() * MPS_PER_KN, air.upFpm() * MPS_PER_FPM);
  }

  @Override
  public double population(double xM, double yM) {
    return world.population(xM / Fix.M_PER_NMI, yM / Fix.M_PER_NMI);
  }

  @Override
  public List<Zone> zones() {
    List<Zone> zones = new ArrayList<>();
    for (var zone : world.zones()) {
      for (int part = 0; part < zone.core().getNumGeometries(); part++) {
        zones.add(
            new Zone(
                zone.name(),
                rings(zone.core().getGeometryN(part)),
                zone.radiusNmi() * Fix.M_PER_NMI,
                zone.floorFt() * Fix.M_PER_FT,
                zone.ceilingFt() * Fix.M_PER_FT,
                zone.floorIsAgl(),
                zone.ceilingIsAgl()));
      }
    }
    return zones;
  }

  /** A shape's outline and holes. */
  public static List<List<Corner>> rings(Geometry shape) {
    if (!(shape instanceof Polygon polygon)) {
      return List.of(corners(shape));
    }
    List<List<Corner>> rings = new ArrayList<>(List.of(corners(polygon.getExteriorRing())));
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      rings.add(corners(polygon.getInteriorRingN(hole)));
    }
    return rings;
  }

  private static List<Corner> corners(Geometry shape) {
    return Arrays.stream(shape.getCoordinates())
        .map(at -> new Corner(at.x * Fix.M_PER_NMI, at.y * Fix.M_PER_NMI))
        .toList();
  }

  @Override
  public List<Hazard> traffic() {
    return world.aircraft().stream().map(OpenSky::hazard).toList();
  }

  @Override
  public List<Hazard> storms() {
    return world.storms().stream().map(OpenSky::hazard).toList();
  }

  private static Hazard hazard(dev.sortie.internal.flight.model.Hazard hazard) {
    return new Hazard(
        hazard.xNmi() * Fix.M_PER_NMI,
        hazard.yNmi() * Fix.M_PER_NMI,
        hazard.eastNmiPerMin() * Fix.M_PER_NMI / 60,
        hazard.northNmiPerMin() * Fix.M_PER_NMI / 60,
        hazard.radiusNmi() * Fix.M_PER_NMI,
        hazard.floorFt() * Fix.M_PER_FT,
        hazard.ceilingFt() * Fix.M_PER_FT);
  }

  @Override
  public boolean isFree(Fix fix) {
    return PathCheck.isFree(mission, fix);
  }

  @Override
  public double legCost(Fix from, Fix to) {
    return PathCheck.leg(mission, from, to).map(Totals::cost).orElse(Double.POSITIVE_INFINITY);
  }

  @Override
  public double legFuelMin(Fix from, Fix to) {
    return PathCheck.leg(mission, from, to).map(Totals::fuelMin).orElse(Double.POSITIVE_INFINITY);
  }
}
