package dev.sortie.internal.multirotor.multires;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Rings;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Each level's primitives last twice as long as those of the level inside it. */
final class FixedSteps implements StepRule {
  private final Pushes[] byLevel;

  FixedSteps(Lattice lattice, Rings rings, Budget budget) {
    byLevel = new Pushes[rings.levels()];
    Arrays.setAll(
        byLevel, level -> new Pushes(lattice, rings, budget, from -> choose(from, level)));
  }

  @Override
  public void offerPrimitives(long state, int level, Sink sink) {
    Push[] ys = byLevel[level].from(state, 1);
    Push[] zs = byLevel[level].from(state, 2);
    for (Push x : byLevel[level].from(state, 0)) {
      for (Push y : ys) {
        for (Push z : zs) {
          sink.offer(x, y, z);
        }
      }
    }
  }

  private static Push[] choose(Pushes.Origin from, int level) {
    int velocity = from.velocity();
    // Velocities are twice as coarse at every second level (equations 4 and 5). An adjusted
    // primitive may have left this one between two of them, which its successors put right.
    int spacing = 1 << (level / 2);
    IntStream commanded =
        IntStream.rangeClosed(-from.mostPush(), from.mostPush())
            .map(command -> command * spacing - velocity % spacing);
    // The special actions: stop, and speed up to the limit.
    IntStream special =
        IntStream.of(-velocity, Integer.signum(velocity) * from.topSpeed() - velocity);
    return IntStream.concat(commanded, special)
        .filter(push -> Math.abs(velocity + push) <= from.topSpeed())
        .filter(push -> Math.abs(push) <= from.mostPush() << level)
        .distinct()
        .mapToObj(push -> new Push(from, push, level, 0))
        .toArray(Push[]::new);
  }
}
