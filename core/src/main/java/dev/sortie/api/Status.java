package dev.sortie.api;

import java.util.Locale;

/** How one run of one planner ended. */
public enum Status {
  SOLVED,
  NO_ROUTE,
  EXPANSION_LIMIT,
  TIME_LIMIT,
  MEMORY_LIMIT,
  /** The planner returned a route that failed the check. */
  INVALID_ROUTE,
  ERROR;

  /** The name in tables and JSON, such as {@code no_route}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether a limit cut the run off. */
  public boolean isLimit() {
    return this == EXPANSION_LIMIT || this == TIME_LIMIT || this == MEMORY_LIMIT;
  }
}
