package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Placement;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A record while it is read. It keeps its first fault and reads on, to learn where it lies. */
final class Draft {
  /** About the most that the weather moves a flight level. */
  private static final double DATUMS_APART_FT = 1500;

  /** How far a shape with a faulty part is taken to reach past its other parts. */
  private static final double LOST_PART_M = 100_000;

  private static final double METRES_PER_DEG = 110_000;

  /** A ceiling under this is more likely a number that lost its thousands, as 6.000 does. */
  private static final double LOWEST_CEILING_FT = 30;

  final Hints hints;
  final Set<String> classes = new LinkedHashSet<>();
  final List<Geometry> outlines = new ArrayList<>();

  /** Where a record gives two, each counts. */
  List<Limit> floors = List.of(Limit.SURFACE);

  List<Limit> ceilings = List.of(Limit.UNLIMITED);
  List<Airspace.Period> periods = List.of(Airspace.Period.ALWAYS);

  private final Set<String> doubts = new LinkedHashSet<>();
  private final Envelope seen = new Envelope();
  private @Nullable InputException fault;
  private boolean isShapeLost;

  Draft(Hints hints) {
    this.hints = hints;
  }

  void doubt(String place, String sentence) {
    doubts.add(place + ": " + sentence + ".");
  }

  /** Reads a limit or a time. One that cannot be read stands as the one that closes the most. */
  <T> T orWidest(T widest, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      if (hints.takesWidest()) {
        doubt(e.place(), e.problem() + "; it is taken to close all that it could");
      } else {
        fail(new InputException(e.place(), e.problem() + " (or set unclear: widest)"));
      }
      return widest;
    }
  }

  /** Reads a part of the shape. */
  void shape(Runnable reader) {
    try {
      reader.run();
    } catch (InputException e) {
      isShapeLost = true;
      fail(e);
    }
  }

  void fail(InputException problem) {
    fault = fault == null ? problem : fault;
  }

  boolean hasFault() {
    return fault != null;
  }

  /** Throws its fault, for a record that matters wherever it lies. */
  void requireSound() {
    if (fault != null) {
      throw fault;
    }
  }

  /** Notes that the shape may reach this far from a position. */
  void saw(Placement.Position position, double radiusM) {
    Placement.Position at = seen.isNull() ? position : position.near(seen.getMinX());
    Envelope around = new Envelope(at.lonDeg(), at.lonDeg(), at.latDeg(), at.latDeg());
    seen.expandToInclude(widened(around, radiusM));
  }

  private static Envelope widened(Envelope box, double metres) {
    double northDeg = metres / METRES_PER_DEG;
    double polewardDeg = Math.max(-box.getMinY(), box.getMaxY()) + northDeg;
    Envelope wider = new Envelope(box);
    wider.expandBy(northDeg / Math.cos(Math.toRadians(Math.min(89, polewardDeg))), northDeg);
    return wider;
  }

  /** A volume for each floor and ceiling. */
  List<Airspace> finish(String name, String place) {
    if (!orWidest(false, () -> isOrdered(place))) {
      floors = List.of(Limit.SURFACE);
      ceilings = List.of(Limit.UNLIMITED);
    }
    if (isShapeLost && !seen.isNull()) {
      outlines.add(Outline.SHAPES.toGeometry(widened(seen, LOST_PART_M)));
    }
    if (ceilings.stream().allMatch(top -> top.feet() > 0 && top.feet() < LOWEST_CEILING_FT)) {
      doubt(
          place,
          "has a ceiling of only "
              + ceilings.get(0).show()
              + "; if a point parts its thousands, leave that out");
    }
    Classes.unknownBesideOpen(classes)
        .ifPresent(
            kind ->
                doubt(
                    place,
                    "has an open class and the unknown kind "
                        + kind
                        + ", so it is closed; forbid lists what is"));
    List<Airspace> all = new ArrayList<>();
    for (Limit floor : floors) {
      for (Limit ceiling : ceilings) {
        if (!isAbove(floor, ceiling)) {
          all.add(
              new Airspace(
                  name, classes, floor, ceiling, outlines, periods, List.copyOf(doubts), fault));
        }
      }
    }
    return all;
  }

  private boolean isOrdered(String place) {
    if (ceilings.stream().anyMatch(ceiling -> ceiling.feet() == 0)) {
      throw new InputException(place, "has a ceiling of 0; are its limits swapped?");
    } else if (floors.stream().allMatch(f -> ceilings.stream().allMatch(c -> isAbove(f, c)))) {
      throw new InputException(place, "has its floor above its ceiling");
    }
    return true;
  }

  private static boolean isAbove(Limit floor, Limit ceiling) {
    // A ceiling above ground may lie over any floor above the sea, if the ground is high enough.
    boolean dependsOnGround =
        ceiling.datum() == Limit.Datum.GROUND && floor.datum() != Limit.Datum.GROUND;
    double slackFt = floor.datum() == ceiling.datum() ? 0 : DATUMS_APART_FT;
    return !dependsOnGround && floor.feet() > ceiling.feet() + slackFt;
  }
}
