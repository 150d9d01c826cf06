package dev.sortie.internal.multirotor.multires;

import dev.sortie.internal.multirotor.lattice.Primitive;
import java.util.List;

/** Chooses the controls and durations of a state's primitives. */
interface StepRule {
  /** Adds the primitives out of a state that is in this level. */
  void addPrimitives(long state, int level, List<Primitive> primitives);
}
