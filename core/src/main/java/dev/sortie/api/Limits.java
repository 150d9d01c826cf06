package dev.sortie.api;

/**
 * The most that one search may use.
 *
 * @param expansions nodes expanded
 * @param memoryMb memory that the search counts through {@link Budget#allocate}, in MiB
 * @param seconds wall time
 */
public record Limits(long expansions, double memoryMb, double seconds) {
  /** The limits of a study that names none. */
  public static final Limits DEFAULT = new Limits(5_000_000, 1024, 600);
}
