package dev.sortie.internal.multirotor.generate;

/** One kind of random obstacles. */
interface Scenery {
  /** Adds its boxes to a plot. */
  void build(Plot plot, Draws draws);
}
