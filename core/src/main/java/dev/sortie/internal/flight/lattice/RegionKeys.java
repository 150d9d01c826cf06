package dev.sortie.internal.flight.lattice;

import dev.sortie.api.Settings;
import dev.sortie.internal.flight.model.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** Reads the {@code regions} setting of the planner {@code msa}. */
public final class RegionKeys {
  /** The longest that a track may take. */
  public static final int MAX_MINUTES = 30;

  private static final int MAX_REGIONS = 32;
  private static final int MAX_REACH_NMI = 16;

  private RegionKeys() {}

  /** The regions given, or MSA*1's if there are none. */
  public static List<Region> read(Settings planner) {
    List<Region> regions = planner.sections("regions").stream().map(RegionKeys::region).toList();
    if (regions.size() > MAX_REGIONS) {
      throw planner.error("regions", "is over the limit of " + MAX_REGIONS + " regions");
    }
    List<Region> joined = new ArrayList<>(regions.subList(0, Math.min(1, regions.size())));
    for (int i = 0; i < joined.size(); i++) {
      Region.Box box = joined.get(i).box();
      regions.stream().filter(r -> r.box().meets(box) && !joined.contains(r)).forEach(joined::add);
    }
    for (int i = 0; i < regions.size(); i++) {
      if (!joined.contains(regions.get(i))) {
        throw planner.error(
            "regions." + i, "is cut off; let neighbouring boxes share the plane between them");
      }
    }
    return regions.isEmpty() ? Region.msa1() : regions;
  }

  private static Region region(Settings keys) {
    List<Double> x = range(keys, "x_nmi", Region.Box.FAR);
    List<Double> y = range(keys, "y_nmi", Region.Box.FAR);
    List<Double> altitudeFt = range(keys, "altitude_ft", 60_000);
    Region.Box box =
        new Region.Box(
            (int) Math.ceil(x.get(0)),
            (int) Math.floor(x.get(1)),
            (int) Math.ceil(y.get(0)),
            (int) Math.floor(y.get(1)),
            (int) Math.ceil(altitudeFt.get(0) / Size.LEVEL_FT - 0.5),
            (int) Math.floor(altitudeFt.get(1) / Size.LEVEL_FT - 0.5));
    Settings planes = keys.section("spacing");
    Region.Spacing spacing =
        new Region.Spacing(
            (int) planes.whole("x", 3, 1, MAX_REACH_NMI),
            (int) planes.whole("y", 3, 1, MAX_REACH_NMI),
            (int) planes.whole("z", 0, 0, MAX_REACH_NMI));
    int stride = (int) keys.whole("stride", 1, 1, 4);
    if (spacing.x() % stride != 0 || spacing.y() % stride != 0) {
      throw keys.error("stride", "must divide the spacing in x and in y");
    }
    int toNextPlane = Math.max(3, Math.max(spacing.x(), spacing.y()) / stride);
    int ring = (int) keys.whole("ring", toNextPlane, 1, MAX_REACH_NMI / stride);
    int climbLevels = (int) keys.whole("climb_levels", 2, 0, 4);
    // From 90 down to 45 kn along an axis, as in the paper's two operators.
    double reachNmi = (double) ring * stride;
    List<Double> usual =
        DoubleStream.of(2, 3, 4).map(m -> Math.rint(m * reachNmi / 3)).distinct().boxed().toList();
    List<Double> minutes = keys.numbers("minutes", usual, 1, MAX_MINUTES);
    if (minutes.isEmpty()
        || minutes.size() > Step.MOST_TRACKS
        || minutes.stream().anyMatch(m -> m % 1 != 0)) {
      throw keys.error("minutes", "must list 1 to 8 whole minutes");
    }
    return new Region(
        box, spacing, ring, stride, climbLevels, minutes.stream().map(Double::intValue).toList());
  }

  private static List<Double> range(Settings keys, String key, double max) {
    List<Double> range = keys.numbers(key, List.of(0.0, max), 0, max);
    if (range.size() != 2 || range.get(0) > range.get(1)) {
      throw keys.error(key, "must be [lowest, highest]");
    }
    return range;
  }
}
