package dev.sortie.api;

/** Something that the user gave is wrong. Shown as one line, with exit status 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String problem;

  /**
   * Reports bad input.
   *
   * @param place a dotted key, a file or a flag
   * @param problem what is wrong there
   */
  public InputException(String place, String problem) {
    super((place.isEmpty() ? problem : place + ": " + problem).replaceAll("\\p{Cntrl}+", " "));
    this.place = place;
    this.problem = problem;
  }

  /** Where the fault is. */
  public String place() {
    return place;
  }

  /** What the fault is. */
  public String problem() {
    return problem;
  }
}
