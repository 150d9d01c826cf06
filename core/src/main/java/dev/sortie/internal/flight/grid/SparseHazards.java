package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Hazard;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** Values only for the strips of columns that a hazard is near in each tick. */
final class SparseHazards extends HazardLayer {
  private static final int STRIP_SHIFT = 5;
  private static final int IN_STRIP = (1 << STRIP_SHIFT) - 1;

  /** By tick and strip; null where there is nothing. */
  private final char[][][] strips;

  SparseHazards(List<Hazard> hazards, boolean allAltitudes, Grid grid) {
    super(hazards, allAltitudes, grid);
    strips = new char[size.ticks()][][];
  }

  private int index(int column, int slot) {
    return (column & IN_STRIP) * slots + (slots == 1 ? 0 : slot);
  }

  @Override
  public int at(int column, int slot, int tick) {
    char[] strip = strips[tick] == null ? null : strips[tick][column >> STRIP_SHIFT];
    return strip == null ? 0 : strip[index(column, slot)];
  }

  @Override
  void set(int column, int slot, int tick, int value) {
    if (strips[tick] == null) {
      strips[tick] = new char[(size.columns() >> STRIP_SHIFT) + 1][];
    }
    if (strips[tick][column >> STRIP_SHIFT] == null) {
      strips[tick][column >> STRIP_SHIFT] = new char[slots << STRIP_SHIFT];
    }
    strips[tick][column >> STRIP_SHIFT][index(column, slot)] = (char) value;
  }

  @Override
  void addRead(IntArrayList probe, Track.Cell cell, int tick, int bits) {
    probe.addElements(
        probe.size(), new int[] {size.column(cell.dx(), cell.dy()), cell.dz(), tick, bits});
  }

  @Override
  public int sum(int[] probe, int column, int slot, int tick) {
    int sum = 0;
    int seen = 0;
    for (int i = 0; i < probe.length; i += 4) {
      int there = column + probe[i];
      int value =
          at(there, slot + grid.rise(column, there, probe[i + 1]), tick + probe[i + 2])
              & probe[i + 3];
      sum += value;
      seen |= value;
    }
    return (seen & BLOCKED) == 0 ? sum : -1;
  }
}
