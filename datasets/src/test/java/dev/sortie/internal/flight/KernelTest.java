package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.kernel.ColumnPrices;
import dev.sortie.internal.flight.kernel.Fan;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.model.Size;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KernelTest {
  @Test
  void bothKernelsPriceEveryTrackAsThePlainCodeDoes() {
    for (int seed = 0; seed < 12; seed++) {
      FlightCase problem = Flights.small(seed, "world.aircraft=[]", "world.storms=[]");
      Size size = problem.grid().size;
      for (boolean vector : new boolean[] {false, true}) {
        Kernel kernel = kernel(problem, vector);
        ColumnPrices prices = prices(problem, kernel);
        for (int column = 0; column < size.columns(); column++) {
          prices.load(column);
          for (int i = 0; i < prices.count * kernel.width; i++) {
            Track track = prices.moves[i / kernel.width].track;
            int level = i % kernel.width - track.dz;
            Node from = problem.grid().node(column, level, 0);
            boolean exists = level >= 0 && Math.max(level, level + track.dz) < size.levels();
            int plain = exists ? problem.units(from, track) : Pricer.FORBIDDEN;
            assertThat(prices.rows[i]).isEqualTo(Math.min(plain, Pricer.FORBIDDEN));
          }
        }
      }
    }
  }

  @Test
  void eachVectorOperationEqualsTheScalarOne() {
    assumeTrue(!Kernels.path().equals("scalar"), "this processor has no usable vectors");
    FlightCase problem =
        Flights.problem(
            Flights.EAST, "world.size.ceiling_ft=16000", "world.wind={from_deg: 40, knots: 30}");
    Kernel scalar = kernel(problem, false);
    Kernel vector = kernel(problem, true);
    assertThat(vector.getClass()).isNotEqualTo(scalar.getClass());
    ColumnPrices prices = prices(problem, scalar);
    prices.load(1225);
    Fan fan = new Fan(prices, problem.grid(), 16);
    Random random = new Random(3);
    for (int trial = 0; trial < 2000; trial++) {
      int[] source = random.ints(16 + 2 * Fan.MARGIN, 0, 1 << 22).toArray();
      int[] row = random.ints(16, 0, 1 << (15 + trial % 8)).toArray();
      int bundle = random.nextInt(fan.firstMoves.length - 1);
      int first = fan.firstMoves[bundle];
      int end = fan.firstMoves[bundle + 1];
      assertThat(vector.leastSum(source, 3, row, 0)).isEqualTo(scalar.leastSum(source, 3, row, 0));
      assertThat(vector.leastSum(source, 3, row, 0, source, 9))
          .isEqualTo(scalar.leastSum(source, 3, row, 0, source, 9));
      assertThat(vector.below(row, 0, row, 0, source, 5))
          .isEqualTo(scalar.below(row, 0, row, 0, source, 5));
      assertThat(vector.within(row, 0, source, 1, source, 5, 1 << 22))
          .isEqualTo(scalar.within(row, 0, source, 1, source, 5, 1 << 22));
      assertThat(vector.improves(source, fan, first, end, row, 0))
          .isEqualTo(scalar.improves(source, fan, first, end, row, 0));
      int[] expected = row.clone();
      scalar.relax(source, fan, first, end, trial, expected, 0);
      vector.relax(source, fan, first, end, trial, row, 0);
      assertThat(row).isEqualTo(expected);
    }
  }

  private static Kernel kernel(FlightCase problem, boolean vector) {
    return Kernels.create(problem.grid(), new Pricer(problem.mission()), vector);
  }

  private static ColumnPrices prices(FlightCase problem, Kernel kernel) {
    Lattice lattice = new Lattice(Regions.FULL_GRID, problem);
    return new ColumnPrices(kernel, lattice, new Budget(Limits.DEFAULT));
  }
}
