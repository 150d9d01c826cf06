package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Range;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Blocks, L shapes and U shapes in equal shares, with streets between them. */
record Buildings(Range count, Range sideM, Range heightM, double streetM) implements Scenery {
  /** A wing's share of the building's side. */
  private static final double WING = 0.25;

  /** The first buildings of a town may happen to leave no room for the last. */
  private static final int MOST_LAYOUTS = 20;

  static Buildings read(Settings keys) {
    return new Buildings(
        Range.count(keys, "count", 8, 12, 1000),
        Range.read(keys, "side_m", 10, 30, 0.001, 1e5),
        Range.read(keys, "height_m", 4, 16, 0.001, 1e5),
        keys.number("street_m", 6, 0, 1e5));
  }

  @Override
  public void build(Plot plot, Draws draws) {
    int buildings = draws.wholeIn(count);
    for (int layouts = 1; ; layouts++) {
      try {
        plot.boxes().addAll(layOut(buildings, plot, draws));
        return;
      } catch (InputException noRoom) {
        if (layouts == MOST_LAYOUTS) {
          throw noRoom;
        }
      }
    }
  }

  private List<Box> layOut(int buildings, Plot plot, Draws draws) {
    List<Box> boxes = new ArrayList<>();
    List<Box> footprints = new ArrayList<>();
    for (int left = buildings; left > 0; left--) {
      Box whole = plot.place("buildings", draws, () -> candidate(plot, draws), footprints, streetM);
      footprints.add(whole);
      List<Box> wings =
          List.of(
              plot.part(whole, 0, WING, 0, 1),
              plot.part(whole, 0, 1, 0, WING),
              plot.part(whole, 1 - WING, 1, 0, 1),
              plot.part(whole, 0, 1, 1 - WING, 1));
      int wingCount = draws.whole(1, 3);
      int first = draws.whole(0, 3);
      for (int i = 0; i < wingCount; i++) {
        boxes.add(wingCount == 1 ? whole : wings.get((first + i) % wings.size()));
      }
    }
    return boxes;
  }

  private Box candidate(Plot plot, Draws draws) {
    Vec3 sizeM = new Vec3(draws.in(sideM), draws.in(sideM), draws.in(heightM));
    return plot.anywhere(draws, sizeM, streetM, false);
  }
}
