package dev.sortie.internal.pipeline;

import java.io.Serializable;

/** One task's work: consecutive scenarios of one variant that lack the same planners. */
final class Slice implements Serializable {
  private static final long serialVersionUID = 1L;

  final int variant;
  final int from;
  final int to;

  /** A bit for each planner to run. */
  final long planners;

  Slice(int variant, int from, int to, long planners) {
    this.variant = variant;
    this.from = from;
    this.to = to;
    this.planners = planners;
  }

  Slice between(int newFrom, int newTo) {
    return new Slice(variant, newFrom, newTo, planners);
  }

  int size() {
    return to - from;
  }
}
