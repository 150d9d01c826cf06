package dev.sortie.internal.flight.keys;

import dev.sortie.api.Settings;
import java.util.List;

/** The {@code score} key: how a route's cost is worked out. */
public final class Score {
  public static final String KEY = "score";
  static final String INTEGRAL = "integral";

  private Score() {}

  /** Reads the key of a case or a study. */
  public static String read(Settings file) {
    String score = file.choice(KEY, List.of("cells", INTEGRAL));
    if (score.equals(INTEGRAL) && file.has(LoopKeys.KEY)) {
      throw file.error(
          KEY, "must be cells with replanning, whose autopilot flies from node to node");
    }
    return score;
  }
}
