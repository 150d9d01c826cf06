package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.HazardLayer;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.model.Criterion;
import org.jspecify.annotations.Nullable;

/** A track, made ready for one grid and one cost model. */
public final class Move {
  /** Small, and no other move of the lattice has it. */
  public final int id;

  public final Track track;
  public final int columnOffset;

  final Pricer.ByLevel byLevel;

  private final Grid grid;
  private final Pricer pricer;

  /** Made when first needed: most moves never come near a hazard. */
  private @Nullable Exposure traffic;

  private @Nullable Exposure storms;

  /** What a track reads in one layer, and what that costs. */
  private static final class Exposure {
    final int[] probe;
    final Pricer.Fringe price;

    Exposure(HazardLayer layer, Criterion criterion, Track track, Pricer pricer) {
      probe = layer.probe(track, pricer.corridor());
      price = pricer.fringe(criterion, track);
    }
  }

  Move(int id, Track track, Grid grid, Pricer pricer) {
    this.id = id;
    this.track = track;
    this.grid = grid;
    columnOffset = grid.size.column(track.dx, track.dy);
    byLevel = pricer.byLevel(track);
    this.pricer = pricer;
  }

  /** Whether the track, from {@code slot}, may pass through any of some slots. */
  public boolean passes(long slots, int slot) {
    int lowest = Math.max(0, slot + Math.min(0, track.dz));
    return (slots >> lowest & ((2L << Math.abs(track.dz)) - 1)) != 0;
  }

  /** What aircraft add from a node, or {@link Pricer#FORBIDDEN}. */
  public int trafficCost(int column, int slot, int tick) {
    if (traffic == null) {
      traffic = new Exposure(grid.traffic, Criterion.TRAFFIC, track, pricer);
    }
    return traffic.price.cost(grid.traffic.sum(traffic.probe, column, slot, tick));
  }

  /** Likewise for storms. */
  public int stormCost(int column, int tick) {
    if (storms == null) {
      storms = new Exposure(grid.storms, Criterion.STORM, track, pricer);
    }
    return storms.price.cost(grid.storms.sum(storms.probe, column, 0, tick));
  }
}
