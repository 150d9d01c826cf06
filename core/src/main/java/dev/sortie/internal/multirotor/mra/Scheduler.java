package dev.sortie.internal.multirotor.mra;

import dev.sortie.internal.multirotor.search.Nodes;

/** Picks the level of each expansion, among the valid ones. */
final class Scheduler {
  private final MraStar.Options options;
  private final LevelQueue[] queues;
  private final Nodes nodes;
  private final Stagnation stagnation;
  private final boolean[] valid;
  private int last;
  private int inARow;
  private int sinceRetry;

  /** The next level to try although it is blocked. Past the last level, no retry is under way. */
  private int retryLevel;

  Scheduler(MraStar.Options options, LevelQueue[] queues, Nodes nodes, Stagnation stagnation) {
    this.options = options;
    this.queues = queues;
    this.nodes = nodes;
    this.stagnation = stagnation;
    valid = new boolean[queues.length];
    retryLevel = queues.length;
  }

  /** A level whose queue is empty only if all are. */
  int choose() {
    stagnation.avoidDeadlock();
    double mostKey = options.bound() * queues[0].topKey();
    for (int level = 0; level < queues.length; level++) {
      valid[level] = !queues[level].isEmpty() && queues[level].topKey() <= mostKey;
    }
    if (sinceRetry >= options.stagnation().retryEvery()) {
      sinceRetry = 0;
      retryLevel = 1;
    }
    while (retryLevel < queues.length) {
      int level = retryLevel++;
      if (valid[level] && stagnation.isBlocked(level)) {
        return level;
      }
    }
    sinceRetry++;
    int level = byPolicy();
    // With the anchor used up, a blocked level is better than none.
    for (int other = 1; other < queues.length && !valid[level]; other++) {
      level = other;
    }
    inARow = level == last ? inARow + 1 : 1;
    last = level;
    return level;
  }

  private int byPolicy() {
    return switch (options.policy()) {
      case ROUND_ROBIN -> nextInTurn(0);
      case ROUND_ROBIN_COARSE -> nextInTurn(1);
      case WEIGHTED_ROUND_ROBIN ->
          last > 0 && isReady(last) && inARow < 1 << last ? last : nextInTurn(1);
      case COARSEST_FIRST -> coarsest();
      case SMALLEST_H -> nearestToGoal(0);
      case SMALLEST_H_COARSE -> nearestToGoal(1);
    };
  }

  private boolean isReady(int level) {
    return valid[level] && !stagnation.isBlocked(level);
  }

  private int nextInTurn(int finest) {
    for (int i = 1; i <= queues.length; i++) {
      int level = (last + i) % queues.length;
      if (level >= finest && isReady(level)) {
        return level;
      }
    }
    return 0;
  }

  private int coarsest() {
    int level = queues.length - 1;
    while (level > 0 && !isReady(level)) {
      level--;
    }
    return level;
  }

  /** Of equal estimates, the finer level wins. */
  private int nearestToGoal(int finest) {
    int best = 0;
    double leastH = Double.POSITIVE_INFINITY;
    for (int level = finest; level < queues.length; level++) {
      if (isReady(level) && nodes.h(queues[level].top()) < leastH) {
        best = level;
        leastH = nodes.h(queues[level].top());
      }
    }
    return best;
  }
}
