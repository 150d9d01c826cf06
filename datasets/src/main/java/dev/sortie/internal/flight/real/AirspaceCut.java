package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.formats.airspace.Airspace;
import dev.sortie.internal.formats.airspace.AirspaceFile;
import dev.sortie.internal.formats.airspace.Classes;
import dev.sortie.internal.formats.airspace.Hints;
import dev.sortie.internal.formats.airspace.Limit;
import dev.sortie.internal.formats.airspace.Outline;
import dev.sortie.internal.formats.geo.Atmosphere;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Turns the airspace that is forbidden, active and over a world into no-fly zones. */
public final class AirspaceCut {
  private static final double MARGIN_DEG = 0.02;
  private static final double NEAR_DEG = 2;
  private static final double BOTTOM_FT = -100_000;

  /** The sea lies between 107 m below the ellipsoid and 86 m above it. */
  private static final double[] SEA_OVER_ELLIPSOID_FT = {-107 / 0.3048, 86 / 0.3048};

  /**
   * What decides which airspace counts.
   *
   * @param departure null if the flight may be at any time
   * @param lowQnhHpa the lowest pressure at sea level to allow for
   */
  public record Options(
      Classes classes, @Nullable Instant departure, double lowQnhHpa, double highQnhHpa) {}

  private final Area area;
  private final Options options;
  private final Envelope box;

  private AirspaceCut(Area area, Options options) {
    this.area = area;
    this.options = options;
    box = area.box();
    box.expandBy(MARGIN_DEG);
  }

  /** The zones of an area, as {@link #unpack} reads them. */
  public static byte[] cut(List<DataFile> files, Area area, Options options, Hints hints) {
    AirspaceCut cut = new AirspaceCut(area, options);
    List<Airspace> all = new ArrayList<>();
    for (DataFile file : files) {
      List<Airspace> own = AirspaceFile.read(file, hints);
      cut.requireNear(file, own);
      all.addAll(own);
    }
    options.classes.requireKnown(all);
    Account account = files.get(0).account();
    List<Airspace> kept = new ArrayList<>();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      for (Airspace airspace : all) {
        Geometry shape = cut.inWorld(airspace.outlines());
        String why = cut.whySkipped(airspace, shape);
        if (why.isEmpty()) {
          cut.write(airspace, shape, out);
          kept.add(airspace);
        } else {
          account.skipped(1, why);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    describe(kept, account);
    return bytes.toByteArray();
  }

  /** An empty text for an airspace that counts. Only then does its fault stop the read. */
  private String whySkipped(Airspace airspace, Geometry shape) {
    InputException fault = airspace.fault();
    if (shape.isEmpty() && !airspace.outlines().isEmpty()) {
      return fault == null ? "outside the world" : "faulty and outside the world";
    } else if (!options.classes.forbid(airspace)) {
      return "not forbidden (" + Text.show(String.join(" ", airspace.classes())) + ")";
    } else if (airspace.periods().stream().noneMatch(this::isActive)) {
      return "not active";
    } else if (fault != null) {
      throw fault;
    }
    return "";
  }

  private static void describe(List<Airspace> kept, Account account) {
    account.kept(kept.size(), kept.size() == 1 ? "zone" : "zones");
    kept.forEach(airspace -> airspace.doubts().forEach(account::doubt));
    if (!kept.isEmpty()) {
      account.fact(Account.UNITS, "limits shown in ft");
      account.fact(
          Account.RANGE,
          "floors " + span(kept, Airspace::floor) + "; ceilings " + span(kept, Airspace::ceiling));
    }
  }

  private static String span(List<Airspace> all, Function<Airspace, Limit> end) {
    List<Limit> limits = all.stream().map(end).sorted(Comparator.comparing(Limit::feet)).toList();
    String lowest = limits.get(0).show();
    String highest = limits.get(limits.size() - 1).show();
    return lowest.equals(highest) ? lowest : "from " + lowest + " to " + highest;
  }

  /** The zones that {@link #cut} packed. */
  public static List<Zone> unpack(byte[] bytes) {
    List<Zone> zones = new ArrayList<>();
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes))) {
      while (in.available() > 0) {
        Geometry core = new WKBReader().read(in.readNBytes(in.readInt()));
        // JTS works this out on first use, which threads must not race to do.
        core.getEnvelopeInternal();
        zones.add(
            new Zone(
                core,
                0,
                in.readDouble(),
                in.readDouble(),
                in.readBoolean(),
                in.readBoolean(),
                in.readUTF()));
      }
    } catch (IOException | ParseException e) {
      throw new IllegalStateException("a stored airspace layer is damaged", e);
    }
    return List.copyOf(zones);
  }

  /** A file for somewhere else would leave the whole world looking free. */
  private void requireNear(DataFile file, List<Airspace> all) {
    List<Envelope> boxes =
        all.stream()
            .flatMap(a -> a.outlines().stream())
            .map(Geometry::getEnvelopeInternal)
            .toList();
    double gapDeg = boxes.stream().mapToDouble(this::gapDeg).min().orElse(0);
    boolean swappedFits = boxes.stream().anyMatch(this::fitsSwapped);
    if (gapDeg > NEAR_DEG || (gapDeg > 0 && swappedFits)) {
      throw file.error(
          "has no airspace near the world at "
              + area.placement().centre().show()
              + (swappedFits
                  ? "; are latitude and longitude swapped?"
                  : "; is it the right file?"));
    }
    for (Airspace airspace : all.stream().filter(a -> !a.outlines().isEmpty()).toList()) {
      Envelope own = airspace.outlines().get(0).getEnvelopeInternal();
      if (gapDeg(own) > NEAR_DEG
          && fitsSwapped(own)
          && boxes.stream().filter(other -> other.distance(own) <= NEAR_DEG).count()
              <= airspace.outlines().size()) {
        throw file.error(
            Text.show(airspace.name())
                + " lies far from all else; are latitude and longitude swapped?");
      }
    }
  }

  private boolean fitsSwapped(Envelope b) {
    return gapDeg(new Envelope(b.getMinY(), b.getMaxY(), b.getMinX(), b.getMaxX())) == 0;
  }

  private double gapDeg(Envelope other) {
    Envelope near = new Envelope(other);
    near.translate(360 * Math.rint((box.centre().x - other.centre().x) / 360), 0);
    return box.distance(near);
  }

  /** A zone that is active at any time of the flight is closed for all of it. */
  private boolean isActive(Airspace.Period period) {
    Instant departure = options.departure;
    return departure == null
        || (period.to().isAfter(departure)
            && !period
                .from()
                .isAfter(
                    departure.plusSeconds(
                        (long)
                            Math.ceil(60 * area.size().ticks() * area.size().scale().tickMin()))));
  }

  private void write(Airspace airspace, Geometry shape, DataOutputStream out) throws IOException {
    Limit floor = airspace.floor();
    Limit ceiling = airspace.ceiling();
    boolean fromGround = floor.feet() == 0 && floor.datum() != Limit.Datum.PRESSURE;
    double floorFt =
        fromGround ? BOTTOM_FT : feet(floor, options.lowQnhHpa, SEA_OVER_ELLIPSOID_FT[1]);
    double ceilingFt =
        Math.min(-BOTTOM_FT, feet(ceiling, options.highQnhHpa, SEA_OVER_ELLIPSOID_FT[0]));
    for (int i = 0; i < shape.getNumGeometries(); i++) {
      byte[] part = new WKBWriter().write(shape.getGeometryN(i));
      out.writeInt(part.length);
      out.write(part);
      out.writeDouble(floorFt);
      out.writeDouble(ceilingFt);
      out.writeBoolean(!fromGround && floor.datum() == Limit.Datum.GROUND);
      out.writeBoolean(ceiling.datum() == Limit.Datum.GROUND && ceilingFt < -BOTTOM_FT);
      out.writeUTF(airspace.name().substring(0, Math.min(200, airspace.name().length())));
    }
  }

  private static double feet(Limit limit, double qnhHpa, double seaOverEllipsoidFt) {
    return switch (limit.datum()) {
      case SEA, GROUND -> limit.feet();
      case PRESSURE -> limit.feet() - Atmosphere.altitudeFt(qnhHpa);
      case ELLIPSOID -> limit.feet() - seaOverEllipsoidFt;
    };
  }

  /** The union of outlines, cut to the area and projected. */
  private Geometry inWorld(List<Geometry> outlines) {
    List<Geometry> polygons = new ArrayList<>();
    for (Geometry outline : outlines) {
      for (int turn = -720; turn <= 720; turn += 360) {
        Envelope reach = new Envelope(outline.getEnvelopeInternal());
        reach.translate(turn, 0);
        if (reach.intersects(box)) {
          Geometry moved = AffineTransformation.translationInstance(turn, 0).transform(outline);
          PolygonExtracter.getPolygons(clip(mended(moved), box), polygons);
        }
      }
    }
    Envelope cells = area.boxNmi();
    List<Geometry> parts =
        polygons.stream()
            .map(part -> area.project(Densifier.densify(part, MARGIN_DEG)))
            .filter(part -> part.intersects(Outline.SHAPES.toGeometry(cells)))
            .toList();
    return parts.isEmpty() ? Outline.SHAPES.createPolygon() : OverlayNGRobust.union(parts);
  }

  /** Real boundaries cross themselves. Every loop is kept, and a line gets a metre's width. */
  private static Geometry mended(Geometry outline) {
    Geometry fixed = GeometryFixer.fix(outline);
    return fixed.isEmpty() ? outline.getBoundary().buffer(1e-5) : fixed;
  }

  private static Geometry clip(Geometry shape, Envelope box) {
    return box.covers(shape.getEnvelopeInternal())
        ? shape
        : OverlayNGRobust.overlay(shape, Outline.SHAPES.toGeometry(box), OverlayNG.INTERSECTION);
  }
}
