package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** Aircraft or storms as cells: whether each is blocked in each tick, and the fringe's value. */
public abstract class HazardLayer {
  /** The stored form of a fringe value of 1. */
  public static final int FULL = 0x7fff;

  /** Set when a hazard touches the cell within half a tick of the node's time. */
  public static final int BLOCKED = 0x8000;

  final Grid grid;
  final Size size;

  /** A layer that is the same at all altitudes stores one slot. */
  final int slots;

  private final boolean allAltitudes;
  private final Disc[] discs;

  /** By hazard: the first level that it touches, and the one above the last. */
  private final int[] floors;

  private final int[] ceilings;

  /** The fringe's sigma in cells, and its growth in a tick. */
  private final double sigma;

  private final double sigmaPerTick;

  HazardLayer(List<Hazard> hazards, boolean allAltitudes, Grid grid) {
    this.grid = grid;
    this.allAltitudes = allAltitudes;
    size = grid.size;
    slots = allAltitudes ? 1 : grid.slots;
    Scale scale = grid.scale;
    discs = hazards.stream().map(hazard -> Disc.of(hazard, scale)).toArray(Disc[]::new);
    floors = hazards.stream().mapToInt(hazard -> scale.level(hazard.floorFt())).toArray();
    ceilings = hazards.stream().mapToInt(hazard -> scale.levelFrom(hazard.ceilingFt())).toArray();
    sigma = grid.world.rules().sigmaNmi() / scale.sideNmi();
    sigmaPerTick = grid.world.rules().sigmaNmiPerMin() * scale.tickMin() / scale.sideNmi();
  }

  static HazardLayer of(List<Hazard> hazards, boolean allAltitudes, Grid grid) {
    HazardLayer layer =
        grid.isFlat
            ? new DenseHazards(hazards, allAltitudes, grid)
            : new SparseHazards(hazards, allAltitudes, grid);
    for (int i = 0; i < hazards.size(); i++) {
      for (int tick = 0; tick < grid.size.ticks(); tick++) {
        layer.mark(i, hazards.get(i), tick);
      }
    }
    return layer;
  }

  /** A node's fringe value and {@link #BLOCKED} bit. */
  public abstract int at(int column, int slot, int tick);

  abstract void set(int column, int slot, int tick, int value);

  /**
   * Adds to a probe what it must read in a cell of a track at some tick, and the bits that count.
   */
  abstract void addRead(IntArrayList probe, Track.Cell cell, int tick, int bits);

  /** The sum of fringe values on a track from a node, or -1 if the track is blocked. */
  public abstract int sum(int[] probe, int column, int slot, int tick);

  /** What {@link #sum} reads for a track. */
  public int[] probe(Track track, Corridor corridor) {
    IntArrayList probe = new IntArrayList();
    if (discs.length == 0) {
      return probe.toIntArray();
    }
    for (Track.Cell cell : track.cells) {
      int last = Math.max(cell.lastTick(), cell.tick());
      for (int tick = Math.min(cell.firstTick(), cell.tick()); tick <= last; tick++) {
        boolean inside = tick >= cell.firstTick() && tick <= cell.lastTick();
        addRead(probe, cell, tick, (inside ? BLOCKED : 0) | (tick == cell.tick() ? FULL : 0));
      }
    }
    for (Track.Cell cell :
        corridor.isWidened() ? TrackCorridor.of(track, corridor).cells : List.<Track.Cell>of()) {
      for (int tick = cell.firstTick(); tick <= cell.lastTick(); tick++) {
        addRead(probe, cell, tick, BLOCKED);
      }
    }
    return probe.toIntArray();
  }

  /**
   * A bit for each slot that may hold a value within some cells and ticks of a node. Where columns
   * differ in their bases, that is all of them or none.
   */
  public long slotsNear(int x, int y, int tick, double reachCells, int ticks) {
    double margin = reachCells + Math.max(Disc.HALF_DIAGONAL, fringeAt(tick + ticks));
    long near = 0;
    for (int i = 0; i < discs.length; i++) {
      double limit = discs[i].closingRadius() + margin;
      if (discs[i].squaredGap(x, y, tick - 0.5, tick + ticks + 0.5) <= limit * limit) {
        near |= grid.isFlat ? grid.slotsBetween(0, floors[i], ceilings[i]) : -1L;
      }
    }
    return near;
  }

  /** The margin keeps rounding from deciding exact ties. */
  private double fringeAt(int tick) {
    return 2 * (sigma + sigmaPerTick * tick) + 1e-9 / grid.scale.sideNmi();
  }

  private void mark(int index, Hazard hazard, int tick) {
    Disc disc = discs[index];
    double centreX = disc.xAt(tick);
    double centreY = disc.yAt(tick);
    double sweep = (Math.abs(disc.east()) + Math.abs(disc.north())) / 2;
    double reach = disc.closingRadius() + Math.max(fringeAt(tick), sweep + 1);
    int lastX = (int) Math.min(size.wide() - 1, Math.floor(centreX + reach));
    int lastY = (int) Math.min(size.deep() - 1, Math.floor(centreY + reach));
    for (int x = (int) Math.max(0, Math.ceil(centreX - reach)); x <= lastX; x++) {
      for (int y = (int) Math.max(0, Math.ceil(centreY - reach)); y <= lastY; y++) {
        double distance = Math.sqrt((x - centreX) * (x - centreX) + (y - centreY) * (y - centreY));
        int fringe = fringe(distance - disc.radius(), tick);
        int blocked = disc.touches(x, y, Math.max(0, tick - 0.5), tick + 0.5) ? BLOCKED : 0;
        int column = size.column(x, y);
        long marked = allAltitudes ? 1 : grid.slotsBetween(column, floors[index], ceilings[index]);
        for (long rest = (fringe | blocked) == 0 ? 0 : marked; rest != 0; rest &= rest - 1) {
          int slot = Long.numberOfTrailingZeros(rest);
          boolean beside = hazard.spans(grid.scale.altitudeFt(grid.base(column) + slot));
          int old = at(column, slot, tick);
          int highest = Math.max(old & FULL, beside ? fringe : 0);
          set(column, slot, tick, (old & BLOCKED) | blocked | highest);
        }
      }
    }
  }

  private int fringe(double outside, int tick) {
    if (outside <= 0) {
      return FULL;
    } else if (outside > fringeAt(tick)) {
      return 0;
    }
    double sigmas = outside / (sigma + sigmaPerTick * tick);
    return (int) Math.round(FULL * StrictMath.exp(-sigmas * sigmas / 2));
  }
}
