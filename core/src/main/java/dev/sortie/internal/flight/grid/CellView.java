package dev.sortie.internal.flight.grid;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightCells;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.units.Unit;

/** A flight's cells, as a user's planner sees them. */
record CellView(GridProblem problem) implements FlightCells {
  @Override
  public double sideM() {
    return Unit.M.of(problem.grid().scale.sideNmi(), Unit.NMI);
  }

  @Override
  public double heightM() {
    return Unit.M.of(problem.grid().scale.heightFt(), Unit.FT);
  }

  @Override
  public double tickS() {
    return Unit.S.of(problem.grid().scale.tickMin(), Unit.MIN);
  }

  @Override
  public Fix fix(Node node) {
    return problem.grid().scale.fix(node);
  }

  @Override
  public Node start() {
    return problem.mission().start();
  }

  @Override
  public Node goal() {
    return problem.mission().goal();
  }

  @Override
  public int latestTick() {
    return problem.mission().latestTick();
  }

  @Override
  public Node farCorner() {
    Size size = problem.grid().size;
    return new Node(size.wide() - 1, size.deep() - 1, size.levels() - 1, size.ticks() - 1);
  }

  @Override
  public boolean isFree(Node node) {
    return problem.isFree(node);
  }

  @Override
  public double trackCost(Node from, Node to) {
    return problem.trackCost(from, to);
  }

  @Override
  public double trackFuelMin(Node from, Node to) {
    return problem.trackFuelMin(from, to);
  }

  @Override
  public double arrivalCost(int tick) {
    return problem.toCost(problem.arrivalUnits(tick));
  }

  @Override
  public double costToGoalAtLeast(Node node) {
    return problem.costToGoalAtLeast(node);
  }
}
