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
    Variant chosen = study.variants().get(variant);
    int world = scenario / chosen.pairsPerWorld();
    if (pairs == null || variant != lastVariant || world != lastWorld) {
      // Two large worlds need not fit at once.
      pairs = null;
      pairs = chosen.world(world);
      lastVariant = variant;
      lastWorld = world;
    }
    return pairs.apply(scenario % chosen.pairsPerWorld());
  }
}
