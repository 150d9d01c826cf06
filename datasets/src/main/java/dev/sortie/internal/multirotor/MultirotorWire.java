package dev.sortie.internal.multirotor;

import dev.sortie.internal.domain.Wire;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.replan.InvalidPlanException;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.MultirotorRoute;
import dev.sortie.multirotor.OccupancyMap;
import dev.sortie.multirotor.PiecewisePolynomial;
import dev.sortie.multirotor.Polyline;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A multirotor's problems and routes, for planners in other languages. */
final class MultirotorWire implements Wire<MultirotorProblem, MultirotorRoute> {
  @Override
  public Object worldOf(MultirotorProblem problem) {
    return problem.map();
  }

  @Override
  public WorldMessage world(MultirotorProblem problem) {
    World world = problem.world();
    int dimensions = world.dimensions();
    Map<String, Object> keys =
        Trees.map(
            "origin_m", world.originM().toList(dimensions),
            "size_m", world.sizeM().toList(dimensions),
            "resolution_m", world.resolutionM());
    List<Integer> shape = IntStream.range(0, dimensions).map(problem.map()::cells).boxed().toList();
    Map<String, Object> array = Trees.map("name", "occupied", "type", "bits", "shape", shape);
    return new WorldMessage(keys, List.of(new Array(array, bits(problem.map()))));
  }

  private static byte[] bits(OccupancyMap map) {
    int layers = map.cells(2);
    byte[] bits = new byte[(int) (((long) map.cells(0) * map.cells(1) * layers + 7) / 8)];
    for (int x = 0; x < map.cells(0); x++) {
      for (int y = 0; y < map.cells(1); y++) {
        long alongX = OccupancyMap.run(x, x);
        long alongY = OccupancyMap.run(y, y);
        if (map.areFree(alongX, alongY, OccupancyMap.run(0, layers - 1))) {
          continue;
        }
        for (int z = 0; z < layers; z++) {
          int cell = (x * map.cells(1) + y) * layers + z;
          if (!map.areFree(alongX, alongY, OccupancyMap.run(z, z))) {
            bits[cell >> 3] |= (byte) (1 << (cell & 7));
          }
        }
      }
    }
    return bits;
  }

  @Override
  public Map<String, Object> problem(MultirotorProblem problem) {
    int dimensions = problem.world().dimensions();
    Vehicle vehicle = problem.vehicle();
    int order = vehicle.control().order();
    double toleranceMps = problem.goal().toleranceMps();
    Map<String, Object> keys =
        Trees.map(
            "start_m", problem.start().positionM().toList(dimensions),
            "start_state",
                IntStream.range(0, order)
                    .mapToObj(k -> problem.start().derivative(k).toList(dimensions))
                    .toList(),
            "goal_m", problem.goal().positionM().toList(dimensions),
            "goal_tolerance_m", problem.goal().toleranceM(),
            "goal_at_rest", problem.goal().atRest(),
            "control", vehicle.control().label(),
            "limits",
                vehicle.control() == Control.PATH
                    ? List.of()
                    : IntStream.rangeClosed(1, order).mapToObj(vehicle::limit).toList(),
            "rho", vehicle.rho(),
            "planar", vehicle.planar());
    if (Double.isFinite(toleranceMps)) {
      keys.put("goal_tolerance_mps", toleranceMps);
    }
    return keys;
  }

  @Override
  public MultirotorRoute route(MultirotorProblem problem, Map<?, ?> message) {
    int dimensions = problem.world().dimensions();
    if (!(message.get("pieces") instanceof List<?> given)) {
      String what = dimensions == 2 ? "x and y" : "x, y and z";
      return new Polyline(
          Wire.rows(message.get("points"), what, dimensions, dimensions).stream()
              .map(row -> Vec3.of(axis -> axis < dimensions ? row[axis] : 0))
              .toList());
    }
    List<PiecewisePolynomial.Piece> pieces = new ArrayList<>();
    for (Object piece : given) {
      try {
        pieces.add(piece(piece instanceof Map<?, ?> keys ? keys : Map.of(), dimensions));
      } catch (InvalidPlanException e) {
        throw new InvalidPlanException("piece " + pieces.size() + ": " + e.getMessage());
      }
    }
    return new PiecewisePolynomial(pieces);
  }

  private static PiecewisePolynomial.Piece piece(Map<?, ?> keys, int dimensions) {
    int most = PiecewisePolynomial.MAX_DEGREE + 1;
    List<double[]> axes =
        Wire.rows(keys.get("coefficients"), "1 to " + most + " coefficients", 1, most);
    if (axes.size() != dimensions) {
      throw new InvalidPlanException(
          "has the wrong shape: "
              + axes.size()
              + " rows of coefficients for "
              + dimensions
              + " axes");
    } else if (!(keys.get("seconds") instanceof Number)) {
      throw new InvalidPlanException("has no seconds");
    }
    return new PiecewisePolynomial.Piece(
        ((Number) keys.get("seconds")).doubleValue(),
        IntStream.range(0, axes.get(0).length)
            .mapToObj(power -> Vec3.of(axis -> axis < dimensions ? axes.get(axis)[power] : 0))
            .toList());
  }
}
