package dev.sortie.multirotor;

import java.util.Locale;

/** The derivative of position that a motion primitive holds constant. */
public enum Control {
  VELOCITY(1),
  ACCELERATION(2),
  JERK(3),
  SNAP(4),
  /** No dynamics: a route is a line, and costs its length in metres. */
  PATH(1);

  private final int order;

  Control(int order) {
    this.order = order;
  }

  /** Which derivative this is. A state holds those below it. */
  public int order() {
    return order;
  }

  /** The name in files, such as {@code jerk}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
