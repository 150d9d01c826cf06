package dev.sortie.internal.domain;

import java.util.Map;

/** What a domain's route check found. */
public sealed interface Verdict {
  /** A good route, with its recomputed cost and the values of the domain's run columns. */
  record Valid(double cost, Map<String, Object> measures) implements Verdict {}

  /** A bad route, and its first fault. */
  record Invalid(String fault) implements Verdict {}
}
