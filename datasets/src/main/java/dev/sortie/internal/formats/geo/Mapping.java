package dev.sortie.internal.formats.geo;

import java.util.function.UnaryOperator;
import org.locationtech.jts.geom.Coordinate;

/** A way from one pair of coordinates to another, and back. NaN is a point that it cannot reach. */
record Mapping(UnaryOperator<Coordinate> forward, UnaryOperator<Coordinate> back) {
  static final Mapping SAME = new Mapping(at -> at, at -> at);

  static Coordinate nowhere() {
    return new Coordinate(Double.NaN, Double.NaN);
  }

  Mapping then(Mapping next) {
    return new Mapping(
        at -> next.forward.apply(forward.apply(at)), at -> back.apply(next.back.apply(at)));
  }

  Mapping reversed() {
    return new Mapping(back, forward);
  }
}
