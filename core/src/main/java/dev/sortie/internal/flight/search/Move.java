package dev.sortie.internal.flight.search;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.model.Criterion;

/** A track, made ready for one grid and one cost model. */
final class Move {
  final int id;
  final Track track;
  final int columnOffset;

  private final Grid grid;
  private final int[] trafficProbe;
  private final int[] stormProbe;
  private final Pricer.Fringe trafficPrice;
  private final Pricer.Fringe stormPrice;

  Move(int id, Track track, Grid grid, Pricer pricer) {
    this.id = id;
    this.track = track;
    this.grid = grid;
    columnOffset = grid.size.column(track.dx, track.dy);
    trafficProbe = grid.traffic.probe(track);
    stormProbe = grid.storms.probe(track);
    trafficPrice = pricer.fringe(Criterion.TRAFFIC, track);
    stormPrice = pricer.fringe(Criterion.STORM, track);
  }

  /** Whether the track, from {@code level}, passes through any of some levels. */
  boolean passes(long levels, int level) {
    return (levels >> (level + Math.min(0, track.dz)) & ((2L << Math.abs(track.dz)) - 1)) != 0;
  }

  int trafficCost(int index) {
    return trafficPrice.cost(grid.traffic.sum(trafficProbe, index));
  }

  int stormCost(int index) {
    return stormPrice.cost(grid.storms.sum(stormProbe, index));
  }
}
