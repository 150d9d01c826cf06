import java.util.Arrays;
import java.util.Random;
import java.util.function.LongSupplier;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorSpecies;

/** Prints, as JSON, the nanoseconds that one core needs for the least parts of any search. */
public final class Machine {
  private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;

  // The first two fit the nearest cache together, and the last fits none.
  private static final int[] PRICES = new Random(1).ints(2048, 0, 1000).toArray();
  private static final int[] COSTS = new int[PRICES.length];
  private static final int[] TABLE = new int[1 << 26];

  private Machine() {}

  public static void main(String[] words) {
    System.out.printf(
        "{\"edge\": %s, \"byte\": %s, \"read\": %s}%n",
        bestNanos(Machine::relaxEdges),
        bestNanos(Machine::writeBytes),
        bestNanos(Machine::readAtRandom));
  }

  /** The work returns how many times it did its part. */
  private static double bestNanos(LongSupplier work) {
    double best = Double.POSITIVE_INFINITY;
    for (int turn = 0; turn < 30; turn++) {
      long start = System.nanoTime();
      long count = work.getAsLong();
      best = Math.min(best, (double) (System.nanoTime() - start) / count);
    }
    return best;
  }

  private static long relaxEdges() {
    int rounds = 100_000;
    for (int cost = 0; cost < rounds; cost++) {
      relaxFrom(cost);
    }
    return (long) rounds * PRICES.length;
  }

  private static void relaxFrom(int cost) {
    for (int at = 0; at < PRICES.length; at += INTS.length()) {
      IntVector.fromArray(INTS, PRICES, at)
          .add(cost)
          .min(IntVector.fromArray(INTS, COSTS, at))
          .intoArray(COSTS, at);
    }
  }

  private static long writeBytes() {
    Arrays.fill(TABLE, 1);
    return (long) Integer.BYTES * TABLE.length;
  }

  /** No address depends on a read, so the processor may overlap them. */
  private static long readAtRandom() {
    int reads = 4_000_000;
    int sum = 0;
    long state = 1;
    for (int read = 0; read < reads; read++) {
      state = state * 6364136223846793005L + 1;
      sum += TABLE[(int) (state >>> 38)];
    }
    TABLE[0] = sum;
    return reads;
  }
}
