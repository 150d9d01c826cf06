package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Range;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.List;

/** Pillars as high as the world, which a replanning vehicle does not know of at first. */
record Pillars(Range count, Range sideM) implements Scenery {
  static Pillars read(Settings keys) {
    return new Pillars(
        Range.count(keys, "count", 20, 30, 2000), Range.read(keys, "side_m", 2, 5, 0.001, 1e5));
  }

  @Override
  public void build(Plot plot, Draws draws) {
    for (int left = draws.wholeIn(count); left > 0; left--) {
      plot.boxes().add(plot.place("hidden", draws, () -> candidate(plot, draws), List.of(), 0));
    }
  }

  private Box candidate(Plot plot, Draws draws) {
    Vec3 sizeM = new Vec3(draws.in(sideM), draws.in(sideM), plot.sizeM().z());
    return plot.anywhere(draws, sizeM, 0, false);
  }
}
