package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Range;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.List;

/** Boxes anywhere, in the air too, which may overlap and may shut a pair apart. */
record Clutter(Range count, Range sideM) implements Scenery {
  static Clutter read(Settings keys) {
    return new Clutter(
        Range.count(keys, "count", 40, 60, 2000), Range.read(keys, "side_m", 0.25, 2, 0.001, 1e5));
  }

  @Override
  public void build(Plot plot, Draws draws) {
    for (int left = draws.wholeIn(count); left > 0; left--) {
      plot.boxes().add(plot.place("clutter", draws, () -> candidate(plot, draws), List.of(), 0));
    }
  }

  private Box candidate(Plot plot, Draws draws) {
    return plot.anywhere(draws, Vec3.of(axis -> draws.in(sideM)), 0, true);
  }
}
