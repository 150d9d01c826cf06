package dev.sortie.internal.formats.geo;

import java.text.ParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.sis.io.wkt.Convention;
import org.apache.sis.io.wkt.WKTFormat;
import org.apache.sis.measure.Units;
import org.apache.sis.metadata.iso.citation.Citations;
import org.apache.sis.referencing.CRS;
import org.apache.sis.referencing.IdentifiedObjects;
import org.apache.sis.referencing.datum.DatumOrEnsemble;
import org.apache.sis.referencing.datum.DefaultGeodeticDatum;
import org.locationtech.jts.geom.Coordinate;
import org.opengis.metadata.Identifier;
import org.opengis.parameter.GeneralParameterValue;
import org.opengis.parameter.ParameterValue;
import org.opengis.referencing.crs.CoordinateReferenceSystem;
import org.opengis.referencing.crs.GeographicCRS;
import org.opengis.referencing.crs.ProjectedCRS;
import org.opengis.referencing.crs.SingleCRS;
import org.opengis.referencing.crs.VerticalCRS;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CoordinateSystem;
import org.opengis.referencing.cs.CoordinateSystemAxis;
import org.opengis.referencing.datum.Ellipsoid;
import org.opengis.referencing.operation.Conversion;
import org.opengis.referencing.operation.TransformException;
import org.opengis.util.NoSuchIdentifierException;

/** The coordinate systems that an EPSG code or WKT names, by Apache SIS. */
final class SisSystems {
  private static final double WGS84_RADIUS_M = 6_378_137;

  private static final String NOT_READ = "has a projection that is not read";
  private static final String MIDDLE = "(?i)longitude of (\\w+ )?(origin|centre)|central_meridian";

  /** Of the other projections, each dialect of WKT means something else by some parameter. */
  private static final Pattern SAME_IN_EVERY_WKT =
      Pattern.compile(
          "Transverse Mercator|Lambert Conic Conformal \\([12]SP\\)|Albers Equal Area|Sinusoidal"
              + "|Lambert (Azimuthal|Cylindrical) Equal Area|(Oblique|Polar) Stereographic.*"
              + "|Mercator \\(variant [AB]\\)|American Polyconic|Cassini-Soldner");

  /**
   * In parts of these PROJ applies no shift, or another one, where EPSG has one by way of a third
   * datum. A file there may mean either of two places, up to 555 m apart.
   */
  private static final Set<Integer> DIRECT_ONLY =
      Set.of(
          2082, 3061, 4161, 4663, 4713, 4805, 4806, 4818, 5132, 5169, 5170, 5171, 5172, 9284, 9285,
          20824, 22032, 22092, 26591, 26592);

  static {
    Epsg.load();
  }

  private SisSystems() {}

  static Crs ofCode(int code) throws Crs.Unusable {
    Optional<CoordinateReferenceSystem> system = Epsg.system(Epsg.horizontalOf(code));
    if (system.isEmpty()) {
      throw new Crs.Unusable(Epsg.datumOf(code).isPresent() ? NOT_READ : "is not known");
    }
    Crs crs = of("EPSG:" + code + " (" + system.get().getName().getCode() + ")", system.get());
    return (DIRECT_ONLY.contains(code) ? crs.withDirectShifts() : crs).with(Epsg.heightsOf(code));
  }

  static Crs ofWkt(String text) throws Crs.Unusable {
    WKTFormat format = new WKTFormat();
    format.setConvention(Convention.WKT1);
    Object parsed;
    try {
      parsed = format.parseObject(text);
    } catch (ParseException | RuntimeException e) {
      throw new Crs.Unusable(
          e.getCause() instanceof NoSuchIdentifierException
              ? NOT_READ
              : "is WKT that cannot be read");
    }
    if (!(parsed instanceof CoordinateReferenceSystem system)) {
      throw new Crs.Unusable("is WKT of something else");
    }
    for (SingleCRS part : CRS.getSingleComponents(system)) {
      if (part instanceof ProjectedCRS projected
          && !SAME_IN_EVERY_WKT
              .matcher(projected.getConversionFromBase().getMethod().getName().getCode())
              .matches()) {
        throw new Crs.Unusable(NOT_READ + " without its EPSG code");
      }
    }
    return of(system.getName().getCode(), system);
  }

  private static Crs of(String name, CoordinateReferenceSystem system) throws Crs.Unusable {
    SingleCRS flat = CRS.getSingleComponents(system).get(0);
    CoordinateSystemAxis axis = flat.getCoordinateSystem().getAxis(0);
    if (flat instanceof ProjectedCRS projected) {
      return new Crs(
          name,
          Units.toStandardUnit(axis.getUnit()),
          shifts(projected.getBaseCRS()),
          projection(projected),
          heights(system));
    } else if (!(flat instanceof GeographicCRS geographic)) {
      throw new Crs.Unusable("is neither geographic nor projected");
    } else if (Math.abs(Units.toStandardUnit(axis.getUnit()) - Math.toRadians(1)) > 1e-9) {
      throw new Crs.Unusable("has angles that are not degrees");
    } else {
      return new Crs(name, 0, shifts(geographic), Mapping.SAME, heights(system));
    }
  }

  private static Mapping projection(ProjectedCRS system) throws Crs.Unusable {
    Conversion conversion = system.getConversionFromBase();
    String method = conversion.getMethod().getName().getCode();
    // PROJ, and so GDAL, reads these otherwise than EPSG defines them, so a file may mean either.
    if (method.contains("(Spherical)")
        && !DatumOrEnsemble.getEllipsoid(system).orElseThrow().isSphere()) {
      throw new Crs.Unusable("puts a sphere's projection on an ellipsoid");
    }
    if (method.startsWith("Hyperbolic")) {
      // SIS undoes it 25 km wrong.

      throw new Crs.Unusable(NOT_READ);
    }
    double middleDeg = middleDeg(conversion);
    // SIS does not always bring a longitude across the antimeridian to its projection's side.
    Mapping near =
        new Mapping(
            at -> new Coordinate(middleDeg + Math.IEEEremainder(at.x - middleDeg, 360), at.y),
            at -> at);
    try {
      return near.then(Transforms.of(conversion));
    } catch (TransformException e) {
      throw new Crs.Unusable("has a projection that cannot be undone");
    }
  }

  private static double middleDeg(Conversion conversion) {
    for (GeneralParameterValue given : conversion.getParameterValues().values()) {
      if (given instanceof ParameterValue<?> value
          && value.getDescriptor().getName().getCode().matches(MIDDLE)) {
        return value.doubleValue(Units.DEGREE);
      }
    }
    return 0;
  }

  private static DatumShifts shifts(GeographicCRS system) throws Crs.Unusable {
    Optional<DatumShifts> known =
        code(system)
            .flatMap(Epsg::datumOf)
            .map(DatumShifts::of)
            .filter(all -> !all.shifts().isEmpty());
    if (known.isPresent()) {
      return known.get();
    } else if (meridian(system) == 0
        && system.getDatum() instanceof DefaultGeodeticDatum datum
        && datum.getBursaWolfParameters().length > 0) {
      Mapping own =
          Helmert.of(system, Arrays.copyOf(datum.getBursaWolfParameters()[0].getValues(), 7));
      return new DatumShifts(
          List.of(new DatumShifts.Shift(own, 0, DatumShifts.UNSTATED_M, DatumShifts.EARTH)));
    } else if (isGeocentric(system) && !system.getName().getCode().startsWith("Xrail84")) {
      // London's Xrail84 has the right ellipsoid 40 m away, by a shift in three dimensions.
      return DatumShifts.NONE;
    }
    throw new Crs.Unusable("has a datum whose shift to WGS 84 is not known, or needs a grid");
  }

  /** A datum on GRS 80 was fixed by satellites, and lies within a few metres of WGS 84. */
  private static boolean isGeocentric(GeographicCRS system) {
    return Math.abs(radiusM(system) - WGS84_RADIUS_M) < 0.01 && meridian(system) == 0;
  }

  private static double radiusM(CoordinateReferenceSystem system) {
    Ellipsoid ellipsoid = DatumOrEnsemble.getEllipsoid(system).orElseThrow();
    return ellipsoid.getSemiMajorAxis() * Units.toStandardUnit(ellipsoid.getAxisUnit());
  }

  private static double meridian(CoordinateReferenceSystem system) {
    return DatumOrEnsemble.getPrimeMeridian(system)
        .map(
            m -> m.getAngularUnit().getConverterTo(Units.DEGREE).convert(m.getGreenwichLongitude()))
        .orElse(0.0);
  }

  /** ESRI's WKT gives no code, so its names are looked up, and checked by the Earth's shape. */
  private static Optional<Integer> code(GeographicCRS system) {
    Identifier own = IdentifiedObjects.getIdentifier(system, Citations.EPSG);
    if (own != null && own.getCode().matches("\\d{1,9}")) {
      return Optional.of(Integer.valueOf(own.getCode()));
    }
    return Epsg.geographicNamed(system.getName().getCode())
        .or(() -> Epsg.geographicNamed(DatumOrEnsemble.of(system).getName().getCode()))
        .filter(code -> isAlike(system, code));
  }

  private static boolean isAlike(GeographicCRS system, int code) {
    return Epsg.system(code)
        .filter(known -> Math.abs(radiusM(known) - radiusM(system)) < 0.5)
        .filter(known -> Math.abs(meridian(known) - meridian(system)) < 1e-5)
        .isPresent();
  }

  private static Heights heights(CoordinateReferenceSystem system) {
    for (SingleCRS part : CRS.getSingleComponents(system)) {
      CoordinateSystem axes = part.getCoordinateSystem();
      CoordinateSystemAxis last = axes.getAxis(axes.getDimension() - 1);
      boolean isDown = last.getDirection().equals(AxisDirection.DOWN);
      if (isDown || last.getDirection().equals(AxisDirection.UP)) {

        boolean fromSea =
            part instanceof VerticalCRS
                && !last.getName().getCode().matches("(?i).*ellipsoid.*")
                && !part.getName().getCode().matches("(?i).*ellipsoid.*");
        return Heights.of(fromSea, isDown, Units.toStandardUnit(last.getUnit()));
      }
    }
    return Heights.UNSTATED;
  }
}
