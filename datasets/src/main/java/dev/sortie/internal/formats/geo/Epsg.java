package dev.sortie.internal.formats.geo;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.apache.sis.referencing.CRS;
import org.apache.sis.resources.embedded.EmbeddedResources;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.CoordinateOperationAuthorityFactory;
import org.opengis.util.FactoryException;

/** The EPSG dataset, in the database that Apache SIS embeds. Opening it takes two seconds. */
final class Epsg {
  /** Held, since a logger that nothing holds forgets its level. */
  private static final List<Logger> QUIET =
      List.of(Logger.getLogger("org.apache.sis"), Logger.getLogger("hsqldb"));

  static {
    System.setProperty("hsqldb.reconfig_logging", "false");
    QUIET.forEach(logger -> logger.setLevel(Level.OFF));
  }

  /** Makes a value of a query's current row. */
  @FunctionalInterface
  interface Row<T> {
    T read(ResultSet row) throws SQLException;
  }

  private Epsg() {}

  /** Silences the library, which otherwise logs to the terminal. */
  static void load() {}

  /** Empty if the code is not known, or its projection is one that SIS does not have. */
  static Optional<CoordinateReferenceSystem> system(int code) {
    try {
      return Optional.of(CRS.forCode("EPSG:" + code));
    } catch (FactoryException e) {
      return Optional.empty();
    }
  }

  static CoordinateOperation operation(int code) throws FactoryException {
    return ((CoordinateOperationAuthorityFactory) CRS.getAuthorityFactory("EPSG"))
        .createCoordinateOperation("EPSG:" + code);
  }

  /** The code of the datum that a system rests on. */
  static Optional<Integer> datumOf(int system) {
    String sql =
        """
        SELECT COALESCE(own.datum_code, base.datum_code)
        FROM "EPSG"."Coordinate Reference System" own
        LEFT JOIN "EPSG"."Coordinate Reference System" base
          ON base.coord_ref_sys_code = own.base_crs_code
        WHERE own.coord_ref_sys_code = ?
        """;
    return query(sql, row -> row.getInt(1), system).stream().findFirst();
  }

  /** The horizontal part of a compound system; any other is its own. */
  static int horizontalOf(int system) {
    String sql =
        """
        SELECT cmpd_horizcrs_code FROM "EPSG"."Coordinate Reference System"
        WHERE coord_ref_sys_code = ? AND cmpd_horizcrs_code IS NOT NULL
        """;
    return query(sql, row -> row.getInt(1), system).stream().findFirst().orElse(system);
  }

  /** Read from the tables, since SIS cannot make the systems that only change another's unit. */
  static Heights heightsOf(int system) {
    String sql =
        """
        SELECT s.coord_ref_sys_kind, a.coord_axis_orientation, u.factor_b / u.factor_c
        FROM "EPSG"."Coordinate Reference System" whole
        JOIN "EPSG"."Coordinate Reference System" s
          ON s.coord_ref_sys_code = COALESCE(whole.cmpd_vertcrs_code, whole.coord_ref_sys_code)
        JOIN "EPSG"."Coordinate Axis" a ON a.coord_sys_code = s.coord_sys_code
        JOIN "EPSG"."Unit of Measure" u ON u.uom_code = a.uom_code
        WHERE whole.coord_ref_sys_code = ? AND a.coord_axis_orientation IN ('up', 'down')
        """;
    Row<Heights> heights =
        row ->
            Heights.of(
                row.getString(1).equals("vertical"),
                row.getString(2).equals("down"),
                row.getDouble(3));
    return query(sql, heights, system).stream().findFirst().orElse(Heights.UNSTATED);
  }

  /** A geographic system whose own name or whose datum's is this, as EPSG or ESRI spells it. */
  static Optional<Integer> geographicNamed(String name) {
    String sql =
        """
        SELECT s.coord_ref_sys_code, s.coord_ref_sys_name, d.datum_name
        FROM "EPSG"."Coordinate Reference System" s
        JOIN "EPSG"."Datum" d ON d.datum_code = s.datum_code
        WHERE s.coord_ref_sys_kind = 'geographic 2D'
        ORDER BY s.deprecated, s.coord_ref_sys_code
        """;
    // ESRI leaves the year out of this one, which lies 78 m from WGS 84 on the same ellipsoid.
    String wanted = plain(name).replaceFirst("^israel$", "israel93");
    Row<Integer> named =
        row ->
            wanted.equals(plain(row.getString(2))) || wanted.equals(plain(row.getString(3)))
                ? row.getInt(1)
                : 0;
    return query(sql, named).stream().filter(code -> code > 0).findFirst();
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("^(d|gcs)_|datum|[^a-z0-9+]", "")
        .replaceAll("19(\\d\\d)", "$1");
  }

  static <T> List<T> query(String sql, Row<T> reader, int... parameters) {
    try {
      DataSource source = new EmbeddedResources().getResource("Embedded", 0);
      try (Connection connection = source.getConnection();
          PreparedStatement statement = connection.prepareStatement(sql)) {
        for (int i = 0; i < parameters.length; i++) {
          statement.setInt(i + 1, parameters[i]);
        }
        List<T> found = new ArrayList<>();
        try (ResultSet rows = statement.executeQuery()) {
          while (rows.next()) {
            found.add(reader.read(rows));
          }
        }
        return found;
      }
    } catch (SQLException e) {
      throw new IllegalStateException("the EPSG database in the jar cannot be read", e);
    }
  }
}
