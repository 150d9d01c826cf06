package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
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
  private int @Nullable [] trafficProbe;

  private int @Nullable [] stormProbe;
  private final Pricer.Fringe trafficPrice;
  private final Pricer.Fringe stormPrice;

  Move(int id, Track track, Grid grid, Pricer pricer) {
    this.id = id;
    this.track = track;
    this.grid = grid;
    columnOffset = grid.size.column(track.dx, track.dy);
    byLevel = pricer.byLevel(track);
    this.pricer = pricer;
    trafficPrice = pricer.fringe(Criterion.TRAFFIC, track);
    stormPrice = pricer.fringe(Criterion.STORM, track);
  }

  /** Whether the track, from {@code slot}, may pass through any of some slots. */
  public boolean passes(long slots, int slot) {
    int lowest = Math.max(0, slot + Math.min(0, track.dz));
    return (slots >> lowest & ((2L << Math.abs(track.dz)) - 1)) != 0;
  }

  /** What aircraft add from a node, or {@link Pricer#FORBIDDEN}. */
  public int trafficCost(int column, int slot, int tick) {
    if (trafficProbe == null) {
      trafficProbe = grid.traffic.probe(track, pricer.corridor());
    }
    return trafficPrice.cost(grid.traffic.sum(trafficProbe, column, slot, tick));
  }

  /** Likewise for storms. */
  public int stormCost(int column, int tick) {
    if (stormProbe == null) {
      stormProbe = grid.storms.probe(track, pricer.corridor());
    }
    return stormPrice.cost(grid.storms.sum(stormProbe, column, 0, tick));
  }
}
