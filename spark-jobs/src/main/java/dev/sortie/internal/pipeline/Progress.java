package dev.sortie.internal.pipeline;

/** Where a run reports how it is going. */
public interface Progress {
  /** Scenarios in the folder or on their way to it, of all in the study. */
  void update(long done, long total);

  /** A line for the user. */
  void note(String text);
}
