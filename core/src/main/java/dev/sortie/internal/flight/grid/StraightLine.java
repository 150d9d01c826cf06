package dev.sortie.internal.flight.grid;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Rotors;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Vehicle;
import java.util.function.DoubleBinaryOperator;

/**
 * The heuristic "straight": the distance to the goal times the least that a cell can cost, which is
 * in the steepest descent, at the best altitude and with the world's strongest wind behind.
 */
public final class StraightLine {
  private static final int SPEED_STEPS = 256;

  private final Node goal;
  private final double costPerCell;

  /** Works out the least cost of a cell. */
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
                  * grid.scale.cellKn()
                  / (airspeedKn + grid.strongestWindKn);
            });
    // Tracks are priced in floats, whose rounding must not break consistency.
    costPerCell = least * (1 - 1e-5);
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
    Rotors.Curve curve = vehicle.rotors() == null ? null : vehicle.rotors().curve();
    double greatestW = curve == null ? 1 : vehicle.greatestW();
    // A multicopter's power is the same at all altitudes.
    for (int half = 1; half < (curve == null ? 2 * size.levels() : 2); half++) {
      double density = Vehicle.densityRatio(half * size.scale().heightFt() / 2);
      for (int step = 0; step < SPEED_STEPS; step++) {
        // Each term takes its own best end of the step, so this bounds every speed within it.
        double slow = (slowestKn + step * stepKn) / vehicle.maxAirspeedKn();
        double fastKn = slowestKn + (step + 1) * stepKn;
        double flow =
            curve != null
                ? (curve.risingW(slow * vehicle.maxAirspeedKn() * Vehicle.MPS_PER_KN)
                        + curve.fallingW(fastKn * Vehicle.MPS_PER_KN))
                    / greatestW
                : fuel.base()
                    + fuel.drag() * density * slow * slow * slow
                    + fuel.lift() * vehicle.maxAirspeedKn() / (density * fastKn);
        least = Math.min(least, function.applyAsDouble(flow, fastKn));
      }
    }
    return least;
  }

  /** A lower bound on the cost from a column to the goal, in fixed point. */
  public int from(int x, int y) {
    return over(x - goal.x(), y - goal.y());
  }

  /** Likewise over any displacement in cells. */
  public int over(double east, double north) {
    return (int) Math.min(Pricer.FORBIDDEN, costPerCell * Math.sqrt(east * east + north * north));
  }
}
