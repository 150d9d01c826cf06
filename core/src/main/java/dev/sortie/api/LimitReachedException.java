package dev.sortie.api;

/** Thrown by {@link Budget} to end a search. A planner lets it pass. */
public final class LimitReachedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status status;

  LimitReachedException(Status status, String reason) {
    super(reason, null, false, false);
    this.status = status;
  }

  /** Which limit was reached. */
  public Status status() {
    return status;
  }
}
