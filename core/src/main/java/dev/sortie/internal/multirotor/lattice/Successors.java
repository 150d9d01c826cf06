package dev.sortie.internal.multirotor.lattice;

import java.util.List;

/**
 * A rule for the edges out of a state. Collisions are tested apart from it, since a search needs to
 * know only about the few edges that would improve their end.
 */
public interface Successors {
  /** Replaces {@code edges} with those out of a state. A rule with one level ignores the level. */
  void list(long state, int level, Edges edges);

  /** Whether an edge of the latest list is free of obstacles. */
  boolean isFree(int edge);

  /** The primitives that make up an edge of the latest list. */
  List<Primitive> primitives(int edge);
}
