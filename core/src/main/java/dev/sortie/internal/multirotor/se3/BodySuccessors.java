package dev.sortie.internal.multirotor.se3;

import dev.sortie.internal.multirotor.lattice.Edges;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.internal.multirotor.lattice.Successors;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;
import java.util.List;

/** The uniform lattice for a vehicle that may tilt through gaps. */
public final class BodySuccessors implements Successors {
  private final UniformSuccessors uniform;
  private final BodySweep sweep;

  /** The successors for a vehicle that has a body. */
  public BodySuccessors(Lattice lattice) {
    uniform = new UniformSuccessors(lattice);
    sweep = new BodySweep(lattice.problem());
  }

  @Override
  public void list(long state, int level, Edges edges) {
    uniform.list(state, level, edges);
  }

  /** The occupancy map is for the sphere around the body, so it clears most edges cheaply. */
  @Override
  public boolean isFree(int edge) {
    return uniform.isBoxFree(edge) || sweep.isFree(uniform.primitive(edge)) || uniform.isFree(edge);
  }

  @Override
  public List<Primitive> primitives(int edge) {
    return uniform.primitives(edge);
  }
}
