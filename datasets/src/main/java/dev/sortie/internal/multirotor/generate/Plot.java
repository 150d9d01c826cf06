package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.InputException;
import dev.sortie.internal.multirotor.keys.Layout;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** A world under construction. Its boxes lie on cell faces, so the map holds them exactly. */
final class Plot {
  private static final int MAX_TRIES = 2000;

  private final Layout layout;
  private final List<Vec3> endpointsM;
  private final double keepOutM;
  private final List<Box> boxes = new ArrayList<>();

  /** A plot whose scattered obstacles stay {@code keepOutM} from the study's fixed endpoints. */
  Plot(Layout layout, List<Vec3> endpointsM, double keepOutM) {
    this.layout = layout;
    this.endpointsM = endpointsM;
    this.keepOutM = keepOutM;
  }

  Vec3 sizeM() {
    return layout.sizeM();
  }

  List<Box> boxes() {
    return boxes;
  }

  /** A box between corners that are measured from the world's origin, at least one cell thick. */
  Box box(Vec3 fromM, Vec3 toM) {
    double cellM = layout.resolutionM();
    Vec3 low = Vec3.of(axis -> Math.rint(fromM.get(axis) / cellM));
    Vec3 high = Vec3.of(axis -> Math.max(low.get(axis) + 1, Math.rint(toM.get(axis) / cellM)));
    return new Box(flatten(layout.corner(low)), flatten(layout.corner(high)));
  }

  private Vec3 flatten(Vec3 point) {
    return layout.dimensions() == 3 ? point : new Vec3(point.x(), point.y(), 0);
  }

  /** A random box of this size on the ground, or anywhere in the air, inside a margin. */
  Box anywhere(Draws draws, Vec3 sizeM, double marginM, boolean floats) {
    Vec3 room = sizeM().minus(sizeM);
    Vec3 fromM =
        new Vec3(
            draws.place(0, marginM, room.x() - marginM),
            draws.place(1, marginM, room.y() - marginM),
            floats ? draws.place(2, 0, Math.max(0, room.z())) : 0);
    return box(fromM, fromM.plus(sizeM));
  }

  boolean sparesEndpoints(Box box) {
    return endpointsM.stream().allMatch(at -> box.nearest(at).minus(at).largest() > keepOutM);
  }

  /** Draws until a box spares the endpoints, and is a gap away from others as seen from above. */
  Box place(String key, Draws draws, Supplier<Box> candidates, List<Box> others, double gapM) {
    return draws
        .firstOf(
            MAX_TRIES,
            () ->
                Optional.of(candidates.get())
                    .filter(this::sparesEndpoints)
                    .filter(box -> others.stream().allMatch(other -> isApart(box, other, gapM))))
        .orElseThrow(
            () ->
                new InputException(
                    "world." + key, "has no room for so many; make them fewer or smaller"));
  }

  private static boolean isApart(Box one, Box other, double gapM) {
    Vec3 ahead = other.minM().minus(one.maxM());
    Vec3 behind = one.minM().minus(other.maxM());
    return Math.max(Math.max(ahead.x(), ahead.y()), Math.max(behind.x(), behind.y())) >= gapM;
  }

  /** The part of a box between two shares of its width, and two of its depth. */
  Box part(Box whole, double fromX, double toX, double fromY, double toY) {
    Vec3 low = whole.minM().minus(layout.originM());
    Vec3 size = whole.maxM().minus(whole.minM());
    return box(
        low.plus(new Vec3(size.x() * fromX, size.y() * fromY, 0)),
        low.plus(new Vec3(size.x() * toX, size.y() * toY, size.z())));
  }
}
