package dev.sortie.internal.formats.geo;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.sis.measure.Units;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.datum.Ellipsoid;

/**
 * Shifts to WGS 84 that SIS 1.7 cannot make: those of Molodensky and Badekas, and those from an
 * ellipsoid that is not measured in metres.
 */
final class Helmert {
  private static final int TRANSLATION = 9603;
  private static final int ABOUT_A_POINT = 9636;
  private static final double SECONDS_PER_RAD = 180 * 3600 / Math.PI;

  private static final String VALUES =
      """
      SELECT v.coord_op_method_code, v.parameter_code, v.parameter_value * u.factor_b / u.factor_c
      FROM "EPSG"."Coordinate_Operation Parameter Value" v
      JOIN "EPSG"."Unit of Measure" u ON u.uom_code = v.uom_code
      WHERE v.coord_op_code = ?
      """;

  private record Value(int method, int parameter, double inSi) {}

  private Helmert() {}

  /** From WGS 84 to the source of one of EPSG's operations. */
  static Optional<Mapping> of(int operation, CoordinateReferenceSystem source) {
    Map<Integer, Double> values = new HashMap<>();
    for (Value value :
        Epsg.query(VALUES, r -> new Value(r.getInt(1), r.getInt(2), r.getDouble(3)), operation)) {
      if (value.method == TRANSLATION || value.method == ABOUT_A_POINT) {
        values.put(value.parameter, value.inSi);
      }
    }
    if (values.isEmpty()) {
      return Optional.empty();
    }
    double[] move = three(values, 8605, 8606, 8607);
    double[] turn = three(values, 8608, 8609, 8610);
    double[] pivot = three(values, 8617, 8618, 8667);
    double scale = values.getOrDefault(8611, 0.0);
    // To turn about a point is to turn about the Earth's centre, and then move.
    double[] seven = new double[7];
    for (int i = 0; i < 3; i++) {
      int j = (i + 1) % 3;
      int k = (i + 2) % 3;
      seven[i] = move[i] - scale * pivot[i] - (turn[k] * pivot[j] - turn[j] * pivot[k]);
      seven[3 + i] = -turn[i] * SECONDS_PER_RAD;
    }
    seven[6] = scale * 1e6;
    return Optional.of(of(source, seven));
  }

  /** From WGS 84 to a system, by the seven numbers of a {@code TOWGS84}. */
  static Mapping of(CoordinateReferenceSystem system, double[] seven) {
    Ellipsoid shape = DatumOrEnsemble.getEllipsoid(system).orElseThrow();
    double metres = Units.toStandardUnit(shape.getAxisUnit());
    return ProjStrings.mapping(
        "+proj=longlat +a="
            + shape.getSemiMajorAxis() * metres
            + " +b="
            + shape.getSemiMinorAxis() * metres
            + DoubleStream.of(seven)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(",", " +towgs84=", "")));
  }

  private static double[] three(Map<Integer, Double> values, int x, int y, int z) {
    return new double[] {
      values.getOrDefault(x, 0.0), values.getOrDefault(y, 0.0), values.getOrDefault(z, 0.0)
    };
  }
}
