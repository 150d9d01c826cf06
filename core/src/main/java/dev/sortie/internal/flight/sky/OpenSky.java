package dev.sortie.internal.flight.sky;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightWorld;
import dev.sortie.internal.flight.check.PathCheck;
import dev.sortie.internal.flight.check.Totals;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** A mission as a user's planner sees it off the nodes. No built-in planner asks it anything. */
public final class OpenSky implements FlightWorld {
  /** Metres a second in a knot. */
  public static final double MPS_PER_KN = Fix.M_PER_NMI / 3600;

  /** Metres a second in a foot a minute. */
  public static final double MPS_PER_FPM = Fix.M_PER_FT / 60;

  private final Mission mission;
  private final World world;

  /** Shows a mission. */
  public OpenSky(Mission mission) {
    this.mission = mission;
    world = mission.world();
  }

  @Override
  public Fix lowest() {
    return PathCheck.lowest();
  }

  @Override
  public Fix highest() {
    return PathCheck.highest(mission);
  }

  @Override
  public Aircraft vehicle() {
    Vehicle vehicle = mission.vehicle();
    return new Aircraft(
        vehicle.minAirspeedKn() * MPS_PER_KN,
        vehicle.maxAirspeedKn() * MPS_PER_KN,
        vehicle.maxClimbFpm() * MPS_PER_FPM,
        vehicle.maxDescentFpm() * MPS_PER_FPM,
        vehicle.ceilingFt() * Fix.M_PER_FT);
  }

  @Override
  public double groundM(double xM, double yM) {
    return world.terrain().heightFt(xM / Fix.M_PER_NMI, yM / Fix.M_PER_NMI) * Fix.M_PER_FT;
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

  private static List<List<Corner>> rings(Geometry shape) {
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
