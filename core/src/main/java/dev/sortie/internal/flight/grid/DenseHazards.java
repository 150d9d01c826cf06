package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Hazard;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** A value for every node of a flat grid, so that a track reads at fixed offsets. */
final class DenseHazards extends HazardLayer {
  private final char[] values;

  DenseHazards(List<Hazard> hazards, boolean allAltitudes, Grid grid) {
    super(hazards, allAltitudes, grid);
    values = new char[hazards.isEmpty() ? 0 : size.columns() * size.ticks() * slots];
  }

  private int index(int column, int slot, int tick) {
    return (tick * size.columns() + column) * slots + (slots == 1 ? 0 : slot);
  }

  @Override
  public int at(int column, int slot, int tick) {
    return values.length == 0 ? 0 : values[index(column, slot, tick)];
  }

  @Override
  void set(int column, int slot, int tick, int value) {
    values[index(column, slot, tick)] = (char) value;
  }

  @Override
  void addRead(IntArrayList probe, Track.Cell cell, int tick, int bits) {
    probe.add(index(size.column(cell.dx(), cell.dy()), cell.dz(), tick));
    probe.add(bits);
  }

  @Override
  public int sum(int[] probe, int column, int slot, int tick) {
    int index = index(column, slot, tick);
    int sum = 0;
    int seen = 0;
    for (int i = 0; i < probe.length; i += 2) {
      int value = values[index + probe[i]] & probe[i + 1];
      sum += value;
      seen |= value;
    }
    return (seen & BLOCKED) == 0 ? sum : -1;
  }
}
