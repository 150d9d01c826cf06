package dev.sortie.internal.formats.geo;

import java.util.Locale;
import java.util.function.UnaryOperator;
import javax.measure.UnitConverter;
import org.apache.sis.measure.Units;
import org.locationtech.jts.geom.Coordinate;
import org.opengis.referencing.cs.AxisDirection;
import org.opengis.referencing.cs.CoordinateSystem;
import org.opengis.referencing.cs.CoordinateSystemAxis;
import org.opengis.referencing.operation.CoordinateOperation;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.referencing.operation.TransformException;

/** Turns SIS's operations into mappings that put east first, as GIS files do, and use degrees. */
final class Transforms {
  private Transforms() {}

  static Mapping of(CoordinateOperation operation) throws TransformException {
    MathTransform transform = operation.getMathTransform();
    return toAxes(operation.getSourceCRS().getCoordinateSystem())
        .then(new Mapping(by(transform), by(transform.inverse())))
        .then(toAxes(operation.getTargetCRS().getCoordinateSystem()).reversed());
  }

  /** From degrees to an axis's unit; a length stays as it is. */
  private static UnitConverter fromDegrees(CoordinateSystemAxis axis) {
    return Units.DEGREE.getConverterTo(
        Units.isAngular(axis.getUnit()) ? Units.ensureAngular(axis.getUnit()) : Units.DEGREE);
  }

  private static Mapping toAxes(CoordinateSystem axes) {
    CoordinateSystemAxis first = axes.getAxis(0);
    AxisDirection second = axes.getAxis(1).getDirection();
    // About a pole both axes point north or south, and only their names tell them apart.
    boolean isPolar = second.name().toLowerCase(Locale.ROOT).contains("along");
    boolean northFirst =
        isPolar
            ? first.getName().getCode().toLowerCase(Locale.ROOT).startsWith("northing")
            : first.getDirection().equals(AxisDirection.NORTH) && second.equals(AxisDirection.EAST);
    UnitConverter to = fromDegrees(first);
    UnitConverter from = to.inverse();
    UnaryOperator<Coordinate> swap = at -> northFirst ? new Coordinate(at.y, at.x) : at;
    return new Mapping(
        at -> swap.apply(new Coordinate(to.convert(at.x), to.convert(at.y))),
        at -> swap.apply(new Coordinate(from.convert(at.x), from.convert(at.y))));
  }

  private static UnaryOperator<Coordinate> by(MathTransform transform) {
    return at -> {
      // A third coordinate, where the system has one, is a height of 0.
      double[] point = {at.x, at.y, 0};
      try {
        transform.transform(point, 0, point, 0, 1);
        return new Coordinate(point[0], point[1]);
      } catch (TransformException e) {
        return Mapping.nowhere();
      }
    };
  }
}
