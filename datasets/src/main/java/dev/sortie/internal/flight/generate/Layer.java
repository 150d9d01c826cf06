package dev.sortie.internal.flight.generate;

import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.flight.model.People;
import dev.sortie.internal.flight.model.Terrain;
import java.util.function.Supplier;

/** Draws the case-file value of one layer. */
@FunctionalInterface
interface Layer {
  /**
   * What traffic and buildings are placed by: the world's terrain and people, read when first
   * asked.
   */
  record Ground(Supplier<Terrain> terrain, Supplier<People> people) {}

  Object draw(Chance random, Ground ground);
}
