package dev.sortie.internal.multirotor.lattice;

import dev.sortie.multirotor.OccupancyMap;
import java.util.List;

/** Every combination of the axes' moves. Level n holds 1/2^n of each control for 2^n steps. */
public final class UniformSuccessors implements Successors {
  private final Lattice lattice;
  private final OccupancyMap map;
  private final double stepCost;
  private Fan xs;
  private Fan ys;
  private Fan zs;
  private boolean inOpenAir;

  /** The successors in a lattice. */
  public UniformSuccessors(Lattice lattice) {
    this.lattice = lattice;
    map = lattice.problem().map();
    stepCost = lattice.stepCost();
    xs = fan(Lattice.START, 0, 0);
    ys = fan(Lattice.START, 1, 0);
    zs = fan(Lattice.START, 2, 0);
  }

  @Override
  public void list(long state, int level, Edges edges) {
    xs = fan(state, 0, level);
    ys = fan(state, 1, level);
    zs = fan(state, 2, level);
    inOpenAir = map.areFree(xs.cells, ys.cells, zs.cells);
    double timeCost = stepCost * (1 << level);
    edges.clear();
    for (int x = 0; x < xs.flat.length; x += Fan.WORDS) {
      for (int y = 0; y < ys.flat.length; y += Fan.WORDS) {
        long end = xs.flat[x + Fan.END] | ys.flat[y + Fan.END];
        double cost = timeCost + xs.effort(x) + ys.effort(y);
        for (int z = 0; z < zs.flat.length; z += Fan.WORDS) {
          edges.add(end | zs.flat[z + Fan.END], cost + zs.effort(z));
        }
      }
    }
  }

  @Override
  public boolean isFree(int edge) {
    return inOpenAir || isFree(edge, true);
  }

  /** Whether the box around an edge is free, which is quicker to tell. */
  public boolean isBoxFree(int edge) {
    return inOpenAir || isFree(edge, false);
  }

  private boolean isFree(int edge, boolean inPieces) {
    int column = edge / (zs.flat.length / Fan.WORDS);
    int x = column / (ys.flat.length / Fan.WORDS) * Fan.WORDS;
    int y = column % (ys.flat.length / Fan.WORDS) * Fan.WORDS;
    int z = edge % (zs.flat.length / Fan.WORDS) * Fan.WORDS;
    return areFree(x, y, z, Fan.END_CELLS)
        && (areFree(x, y, z, Fan.CELLS) || (inPieces && lattice.isFreeInPieces(primitive(edge))));
  }

  private boolean areFree(int x, int y, int z, int word) {
    return map.areFree(xs.flat[x + word], ys.flat[y + word], zs.flat[z + word]);
  }

  @Override
  public List<Primitive> primitives(int edge) {
    return List.of(primitive(edge));
  }

  /** The primitive of an edge of the latest list. */
  public Primitive primitive(int edge) {
    int column = edge / zs.moves.length;
    return new Primitive(
        xs.moves[column / ys.moves.length],
        ys.moves[column % ys.moves.length],
        zs.moves[edge % zs.moves.length]);
  }

  private Fan fan(long state, int axis, int level) {
    return lattice.axis(axis).fan(lattice.along(state, axis), level);
  }
}
