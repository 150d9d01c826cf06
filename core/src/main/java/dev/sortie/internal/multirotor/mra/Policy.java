package dev.sortie.internal.multirotor.mra;

/** Which level to expand next: section 4.4. A name with "-a" uses the anchor only if it must. */
public enum Policy {
  ROUND_ROBIN_COARSE("RR-a"),
  ROUND_ROBIN("RR"),
  WEIGHTED_ROUND_ROBIN("wRR"),
  COARSEST_FIRST("CF"),
  SMALLEST_H("SHF"),
  SMALLEST_H_COARSE("SHF-a");

  private final String label;

  Policy(String label) {
    this.label = label;
  }

  /** The name in files, and in the thesis. */
  public String label() {
    return label;
  }
}
