package dev.sortie.internal.multirotor.multires;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Move;
import dev.sortie.internal.multirotor.search.Rings;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adjusts moves so that they end on a level's grid: equation 6 of the paper. */
final class GridMoves {
  private static final int ENTRY_BYTES = 50;

  private final Lattice lattice;
  private final Rings rings;
  private final Budget budget;
  private final Long2ObjectOpenHashMap<Optional<Move>> known = new Long2ObjectOpenHashMap<>();

  GridMoves(Lattice lattice, Rings rings, Budget budget) {
    this.lattice = lattice;
    this.rings = rings;
    this.budget = budget;
  }

  /** How far a push over 2^stepLevel steps moves an axis, in position units. */
  static int advance(AxisState from, int push, int stepLevel) {
    return (2 * from.units(1) + push) << stepLevel;
  }

  /** How far from the rings' centre that move ends. */
  int reach(int axis, AxisState from, int push, int stepLevel) {
    return Math.abs(rings.offset(axis, from.units(0) + advance(from, push, stepLevel)));
  }

  /** The move to the grid point nearest to where a push ends; null if the limits forbid it. */
  @Nullable Move move(int axis, AxisState from, int push, int stepLevel, int gridLevel) {
    long key = ((long) push << 32) | (from.id() << 6) | (stepLevel << 4) | (gridLevel << 2) | axis;
    Optional<Move> move = known.get(key);
    if (move == null) {
      budget.allocate(ENTRY_BYTES);
      move = Optional.ofNullable(adjust(axis, from, push, stepLevel, gridLevel));
      known.put(key, move);
    }
    return move.orElse(null);
  }

  private @Nullable Move adjust(int axis, AxisState from, int push, int stepLevel, int gridLevel) {
    int cell = 1 << gridLevel;
    int end = rings.offset(axis, from.units(0) + advance(from, push, stepLevel));
    int down = Math.floorMod(end, cell);
    Move below = 2 * down <= cell ? shifted(axis, from, push, stepLevel, -down) : null;
    Move above = 2 * down >= cell ? shifted(axis, from, push, stepLevel, cell - down) : null;
    if (below == null || above == null) {
      return below == null ? above : below;
    }
    // Halfway between two points: the gentler control wins, and then the lower speed.
    if (below.effort() != above.effort()) {
      return below.effort() < above.effort() ? below : above;
    }
    return Math.abs(below.to().units(1)) <= Math.abs(above.to().units(1)) ? below : above;
  }

  private @Nullable Move shifted(int axis, AxisState from, int push, int stepLevel, int units) {
    int steps = 1 << stepLevel;
    return units % steps == 0
        ? lattice.axis(axis).move(from, push + units / steps, stepLevel)
        : null;
  }
}
