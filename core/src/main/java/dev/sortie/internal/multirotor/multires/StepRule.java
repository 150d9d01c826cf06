package dev.sortie.internal.multirotor.multires;

/** Chooses the controls and durations of a state's primitives. */
interface StepRule {
  /** Offers the primitives out of a state that is in this level. */
  void offerPrimitives(long state, int level, Sink sink);

  /** Takes a push for each axis. */
  @FunctionalInterface
  interface Sink {
    /** Returns whether they make a primitive that ends on a grid and keeps the limits. */
    boolean offer(Push x, Push y, Push z);
  }
}
