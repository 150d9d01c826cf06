package dev.sortie.internal.formats.geo;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.FactoryException;

/**
 * The ways from WGS 84 to a datum that need no grid file. An old datum has one for each region, so
 * a place takes the most accurate of those that hold there, as in PROJ.
 */
record DatumShifts(List<Shift> shifts) {
  static final Envelope EARTH = new Envelope(-180, 180, -90, 90);
  static final DatumShifts NONE = new DatumShifts(List.of(new Shift(Mapping.SAME, 0, 0, EARTH)));

  /** The accuracy of a shift for which none is stated. */
  static final double UNSTATED_M = 999;

  private static final int WGS84 = 6326;

  /** Datums whose shift PROJ, too, takes as holding beyond the region that EPSG gives it. */
  private static final Set<Integer> UNBOUNDED = Set.of(6225, 6231, 6639, 6657, 6658, 6668);

  private static final Map<Integer, DatumShifts> KNOWN = new ConcurrentHashMap<>();

  /** Usage comes first since it has no index, and any other order takes seconds. */
  private static final String QUERY =
      """
      SELECT o.coord_op_code, o.source_crs_code, s.datum_code, t.datum_code, o.coord_op_accuracy,
        e.bbox_west_bound_lon, e.bbox_east_bound_lon, e.bbox_south_bound_lat, e.bbox_north_bound_lat,
        o.coord_op_code IN (
          SELECT object_code FROM "EPSG"."Supersession"
          WHERE object_table_name = 'Coordinate_Operation')
      FROM "EPSG"."Usage" u
      JOIN "EPSG"."Coordinate_Operation" o ON o.coord_op_code = u.object_code
      JOIN "EPSG"."Coordinate Reference System" s ON s.coord_ref_sys_code = o.source_crs_code
      JOIN "EPSG"."Coordinate Reference System" t ON t.coord_ref_sys_code = o.target_crs_code
      JOIN "EPSG"."Extent" e ON e.extent_code = u.extent_code
      WHERE s.coord_ref_sys_kind = 'geographic 2D' AND t.coord_ref_sys_kind = 'geographic 2D'
        AND u.object_table_name = 'Coordinate_Operation'
        AND o.coord_op_type = 'transformation' AND NOT o.deprecated
        AND NOT EXISTS (
          SELECT 1 FROM "EPSG"."Coordinate_Operation Parameter Value" v
          WHERE v.coord_op_code = o.coord_op_code AND v.param_value_file_ref IS NOT NULL)
      ORDER BY o.coord_op_code
      """;

  private static final class All {
    static final List<Step> STEPS = Epsg.query(QUERY, Step::read);
  }

  /**
   * One way from WGS 84.
   *
   * @param rank 0 for a direct and current one; more for one by another datum, or superseded
   * @param box where it holds, with longitudes that run on past 180 degrees
   */
  record Shift(Mapping mapping, int rank, double accuracyM, Envelope box) {
    /** Whether it is current, and goes by no other datum. */
    boolean isDirect() {
      return rank == 0;
    }

    double degreesOutside(Coordinate at) {
      double lon = at.x + 360 * Math.rint((box.centre().x - at.x) / 360);
      return Math.max(0, box.distance(new Envelope(lon, lon, at.y, at.y)) - 1e-9);
    }
  }

  /** An operation of EPSG's from one datum to another. */
  private record Step(
      int code, int system, int source, int target, double accuracyM, Envelope box, boolean isOld) {
    static Step read(ResultSet row) throws SQLException {
      double west = row.getDouble(6);
      double east = row.getDouble(7);
      return new Step(
          row.getInt(1),
          row.getInt(2),
          row.getInt(3),
          row.getInt(4),
          row.getObject(5) == null ? UNSTATED_M : row.getDouble(5),
          new Envelope(west, east < west ? east + 360 : east, row.getDouble(8), row.getDouble(9)),
          row.getBoolean(10));
    }

    int otherThan(int datum) {
      return source == datum ? target : source;
    }

    /** Empty for the few whose method no library here has. */
    Optional<Shift> towards(int datum) {
      return back()
          .map(back -> source == datum ? back : back.reversed())
          .map(mapping -> new Shift(mapping, isOld ? 1 : 0, accuracyM, box));
    }

    private Optional<Mapping> back() {
      try {
        return Optional.of(Transforms.of(Epsg.operation(code)).reversed());
      } catch (FactoryException | TransformException e) {
        return target == WGS84
            ? Epsg.system(system).flatMap(own -> Helmert.of(code, own))
            : Optional.empty();
      }
    }
  }

  /** Those of one of EPSG's datums, which may be none. */
  static DatumShifts of(int datum) {
    return datum == WGS84 ? NONE : KNOWN.computeIfAbsent(datum, DatumShifts::find);
  }

  private static DatumShifts find(int datum) {
    List<Step> steps = steps(datum);
    List<Shift> direct = direct(datum, steps);
    List<Shift> shifts = new ArrayList<>(direct);
    for (Step step : steps) {
      if (direct.stream().noneMatch(shift -> shift.box.covers(step.box))) {
        step.towards(datum).ifPresent(last -> shifts.addAll(by(step.otherThan(datum), last)));
      }
    }
    if (UNBOUNDED.contains(datum) && !shifts.isEmpty()) {
      Shift best =
          Collections.min(
              shifts, Comparator.comparingInt(Shift::rank).thenComparingDouble(Shift::accuracyM));
      shifts.add(new Shift(best.mapping, Integer.MAX_VALUE, best.accuracyM, EARTH));
    }
    return new DatumShifts(shifts);
  }

  private static List<Step> steps(int datum) {
    return All.STEPS.stream().filter(step -> step.source == datum || step.target == datum).toList();
  }

  private static List<Shift> by(int between, Shift last) {
    return direct(between, steps(between)).stream()
        .filter(first -> first.box.intersects(last.box))
        .map(
            first ->
                new Shift(
                    first.mapping.then(last.mapping),
                    2 + first.rank + last.rank,
                    first.accuracyM + last.accuracyM,
                    first.box.intersection(last.box)))
        .toList();
  }

  private static List<Shift> direct(int datum, List<Step> steps) {
    return steps.stream()
        .filter(step -> step.otherThan(datum) == WGS84)
        .flatMap(step -> step.towards(datum).stream())
        .toList();
  }

  /** The shift for a longitude and latitude in WGS 84; outside all regions, that of the nearest. */
  Shift at(Coordinate place) {
    return shifts.stream()
        .min(
            Comparator.<Shift>comparingDouble(shift -> shift.degreesOutside(place))
                .thenComparingInt(Shift::rank)
                .thenComparingDouble(Shift::accuracyM)
                .thenComparingDouble(shift -> shift.box.getArea()))
        .orElseThrow();
  }

  /** Each point by its own region's shift. */
  Mapping mapping() {
    return shifts.size() == 1
        ? shifts.get(0).mapping
        : new Mapping(
            place -> at(place).mapping.forward().apply(place),
            own -> at(shifts.get(0).mapping.back().apply(own)).mapping.back().apply(own));
  }
}
