package dev.sortie.internal.study;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Makes a study's scenarios for one thread, and builds a world once for its pairs in a row. */
public final class Scenarios {
  private final Study study;
  private int lastVariant;
  private int lastWorld;
  private @Nullable IntFunction<Scenario<?, ?>> pairs;

  /** Starts with no world built. */
  public Scenarios(Study study) {
    this.study = study;
  }

  /** One scenario of the variant with an index. */
  public Scenario<?, ?> get(int variant, int scenario) {
    int pairsPerWorld = study.variants().get(variant).pairsPerWorld();
    return get(variant, scenario / pairsPerWorld, scenario % pairsPerWorld);
  }

  /** A scenario like the variant's own, but not among them, as far as the study draws them. */
  public Scenario<?, ?> spare(int variant, int world, int pair) {
    return get(variant, study.variants().get(variant).spareWorld(world), pair);
  }

  private Scenario<?, ?> get(int variant, int world, int pair) {
    Variant chosen = study.variants().get(variant);
    if (pairs == null || variant != lastVariant || world != lastWorld) {
      // Two large worlds need not fit at once.
      pairs = null;
      pairs = chosen.world(world);
      lastVariant = variant;
      lastWorld = world;
    }
    return pairs.apply(pair);
  }
}
