package dev.sortie.internal.multirotor.multires;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Rings;
import java.util.ArrayList;
import java.util.List;

/**
 * Every level has the same commands, each held just long enough to cross one of the level's cells.
 *
 * <p>On a coarse grid, adjusting so short a primitive often needs more than the largest control, or
 * undoes the command: at top speed the vehicle could neither turn nor brake. The paper is silent on
 * that. Here the duration doubles until the adjusted primitive keeps the limits and still does what
 * was commanded, and a long command eases off to end at top speed.
 */
final class VariableSteps implements StepRule {
  private static final int DURATIONS = Lattice.MAX_LEVELS;

  private final Pushes pushes;

  VariableSteps(Lattice lattice, Rings rings, Budget budget) {
    pushes = new Pushes(lattice, rings, budget, VariableSteps::choose);
  }

  @Override
  public void offerPrimitives(long state, int level, Sink sink) {
    Push[] xs = pushes.from(state, 0);
    Push[] ys = pushes.from(state, 1);
    Push[] zs = pushes.from(state, 2);
    for (int x = 0; x < xs.length; x += DURATIONS) {
      for (int y = 0; y < ys.length; y += DURATIONS) {
        for (int z = 0; z < zs.length; z += DURATIONS) {
          for (int d = 0; d < DURATIONS; d++) {
            // Its highest bit is that of the longest distance.
            int moved = xs[x + d].distance | ys[y + d].distance | zs[z + d].distance;
            boolean turnsOnTheSpot = moved == 0 && d == 0;
            if ((moved >> level != 0 || turnsOnTheSpot)
                && sink.offer(xs[x + d], ys[y + d], zs[z + d])) {
              break;
            }
          }
        }
      }
    }
  }

  /** For each command in turn, a push of each duration. */
  private static Push[] choose(Pushes.Origin from) {
    List<Push> all = new ArrayList<>();
    int top = from.topSpeed();
    for (int command = -from.mostPush(); command <= from.mostPush(); command++) {
      for (int d = 0; d < DURATIONS && Math.abs(from.velocity() + command) <= top; d++) {
        int reached = Math.max(-top, Math.min(top, from.velocity() + (command << d)));
        all.add(new Push(from, reached - from.velocity(), d, Integer.signum(command)));
      }
    }
    return all.toArray(Push[]::new);
  }
}
