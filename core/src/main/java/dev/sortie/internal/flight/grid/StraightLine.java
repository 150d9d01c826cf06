package dev.sortie.internal.flight.grid;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Vehicle;
import java.util.function.DoubleBinaryOperator;

/**
 * The heuristic "straight": the distance to the goal times the least that a mile can cost, which is
 * in the steepest descent, at the best altitude and with the world's strongest wind behind.
 */
public final class StraightLine {
  private static final int SPEED_STEPS = 256;

  private final Waypoint goal;
  private final double costPerNmi;

  /** Works out the least cost of a mile. */
  public StraightLine(Mission mission, Grid grid, Pricer pricer) {
    goal = mission.goal();
    double descentFlow = (double) pricer.fuelPerFpm * pricer.maxDescentFpm;
    double least =
        least(
            mission.vehicle(),
            grid.size,
            (flow, airspeedKn) -> {
              double fuel = Math.min(1, Math.max(pricer.idleFuel, flow - descentFlow));
              return (pricer.timeRate + pricer.fuelRate * fuel)
                  * 60
                  / (airspeedKn + grid.strongestWindKn);
            });
    // Tracks are priced in floats, whose rounding must not break consistency.
    costPerNmi = least * (1 - 1e-5);
  }

  /** A lower bound on the fuel flow with no climb through the air. */
  public static double leastFlow(Vehicle vehicle, Size size) {
    return least(vehicle, size, (flow, airspeedKn) -> flow);
  }

  /** A lower bound on a function that rises with level flight's flow and falls with airspeed. */
  private static double least(Vehicle vehicle, Size size, DoubleBinaryOperator function) {
    double slowestKn = Math.max(1e-9, vehicle.minAirspeedKn() - Pricer.SLACK);
    double stepKn = (vehicle.maxAirspeedKn() + Pricer.SLACK - slowestKn) / SPEED_STEPS;
    Vehicle.Fuel fuel = vehicle.fuel();
    double least = Double.POSITIVE_INFINITY;
    for (int half = 1; half < 2 * size.levels(); half++) {
      double density = Vehicle.densityRatio(half * Size.LEVEL_FT / 2.0);
      for (int step = 0; step < SPEED_STEPS; step++) {
        // Each term takes its own best end of the step, so this bounds every speed within it.
        double slow = (slowestKn + step * stepKn) / vehicle.maxAirspeedKn();
        double fastKn = slowestKn + (step + 1) * stepKn;
        double flow =
            fuel.base()
                + fuel.drag() * density * slow * slow * slow
                + fuel.lift() * vehicle.maxAirspeedKn() / (density * fastKn);
        least = Math.min(least, function.applyAsDouble(flow, fastKn));
      }
    }
    return least;
  }

  /** A lower bound on the cost from a column to the goal, in fixed point. */
  public int from(int x, int y) {
    double east = x - goal.xNmi();
    double north = y - goal.yNmi();
    return (int) Math.min(Pricer.FORBIDDEN, costPerNmi * Math.sqrt(east * east + north * north));
  }
}
