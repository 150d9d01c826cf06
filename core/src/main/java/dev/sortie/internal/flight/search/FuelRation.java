package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.model.Mission;
import java.util.Objects;

/**
 * Keeps a route within the fuel limit by Lagrangian relaxation. It puts a price on fuel and
 * searches again, until no route lies under the line that joins the best on either side of the
 * limit in the plane of fuel and cost.
 *
 * @param exact a search of the same lattice that finds its optimum
 */
record FuelRation(GridProblem problem, Search search, Search exact, Budget budget) {
  /** Each round finds a new corner of a convex hull, so few are ever needed. */
  private static final int MOST_ROUNDS = 20;

  /** A route no further under the line than this share is on it, but for rounding. */
  private static final double ON_THE_LINE = 1e-5;

  private record Point(double cost, double fuelMin) {
    double priced(double fuelPrice) {
      return cost + fuelPrice * fuelMin;
    }
  }

  /**
   * Offers routes to the incumbent, starting from a cheap one that needs too much fuel.
   *
   * @return the least fuel that any route of the lattice needs
   */
  double run(Found thirsty, Incumbent incumbent) {
    Found leanest = find(exact, problem.mission().byFuelAlone());
    incumbent.offer(new Found(leanest.points(), 0, 1), 0);
    Point over = point(thirsty);
    Point under = point(leanest);
    double leastMin = under.fuelMin;
    for (int round = 0; round < MOST_ROUNDS && incumbent.hasRoute(); round++) {
      double price = (under.cost - over.cost) / (over.fuelMin - under.fuelMin);
      if (price <= 0) {
        break;
      }
      Found found = find(search, problem.mission().plusFuelAt(price));
      incumbent.offer(found, price);
      Point next = point(found);
      if (next.priced(price) >= under.priced(price) * (1 - ON_THE_LINE)) {
        break;
      } else if (next.fuelMin <= problem.fuelLimitMin()) {
        under = next;
      } else {
        over = next;
      }
    }
    return leastMin;
  }

  private Point point(Found found) {
    return new Point(problem.cost(found.points()), problem.fuelMin(found.points()));
  }

  /** Prices forbid no track, so a lattice that had a route still has one. */
  private Found find(Search how, Mission prices) {
    long bytes = budget.bytes();
    GridProblem priced = new GridProblem(prices, problem.grid());
    Found found = Objects.requireNonNull(how.run(priced, budget, interim -> {}));
    budget.release(budget.bytes() - bytes);
    return found;
  }
}
