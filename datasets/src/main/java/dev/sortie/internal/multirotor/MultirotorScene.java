package dev.sortie.internal.multirotor;

import dev.sortie.internal.domain.Scene;
import dev.sortie.internal.multirotor.columns.Attitudes;
import dev.sortie.internal.multirotor.math.Polynomials;
import dev.sortie.internal.multirotor.motion.Motion;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.Waypoint;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A multirotor's world and trajectories, for the viewer. */
final class MultirotorScene {
  private static final int SAMPLES = 100;

  private MultirotorScene() {}

  static Scene of(MultirotorProblem problem, Map<String, List<Map<String, Object>>> routes) {
    World world = problem.world();
    Vec3 far = world.originM().plus(world.sizeM());
    Scene scene =
        new Scene(
            new Scene.Units("m", "m", "s", "m/s"),
            new Scene.Extent(world.originM().x(), world.originM().y(), far.x(), far.y()),
            place(problem.start().positionM()),
            place(problem.goal().positionM()));
    List<Box> known =
        world.obstacles().subList(0, world.obstacles().size() - world.hidden().size());
    layer(scene, "Obstacles", Scene.Style.OBSTACLE, known, world);
    layer(scene, "Hidden obstacles", Scene.Style.HIDDEN, world.hidden(), world);
    routes.forEach((planner, points) -> scene.track(planner, track(problem, points)));
    return scene;
  }

  private static double[] place(Vec3 point) {
    return new double[] {point.x(), point.y(), point.z()};
  }

  private static void layer(
      Scene scene, String name, Scene.Style style, List<Box> boxes, World world) {
    List<Scene.Shape> shapes = new ArrayList<>();
    for (Box box : CoarseBoxes.of(boxes, world)) {
      Vec3 min = box.minM();
      Vec3 max = box.maxM();
      shapes.add(
          Scene.Shape.box(new Scene.Extent(min.x(), min.y(), max.x(), max.y()), min.z(), max.z()));
    }
    scene.layer(boxes.size() > CoarseBoxes.MOST ? name + ", drawn coarser" : name, style, shapes);
  }

  private static Scene.Track track(MultirotorProblem problem, List<Map<String, Object>> points) {
    Scene.Track track = new Scene.Track();
    int parts = Math.max(2, SAMPLES / points.size());
    for (int i = 0; i < Math.max(1, points.size() - 1); i++) {
      Waypoint from = waypoint(points.get(i));
      List<Vec3> piece = derivatives(problem, points.get(i));
      double seconds =
          waypoint(points.get(Math.min(i + 1, points.size() - 1))).second() - from.second();
      double yawDeg = (Double) points.get(i).getOrDefault("yaw_deg", 0.0);
      // Each piece has both its ends, since the control jumps between pieces.
      for (int part = 0; part <= parts; part++) {
        sample(track, problem, piece, from.second(), seconds * part / parts, yawDeg);
      }
    }
    return track;
  }

  /** Those of the piece that leaves a point. */
  private static List<Vec3> derivatives(MultirotorProblem problem, Map<String, Object> point) {
    if (!(point.get("polynomial") instanceof List<?> all) || all.isEmpty()) {
      return Motion.held(waypoint(point), problem.vehicle().control());
    }
    int dimensions = problem.world().dimensions();
    int powers = all.size() / dimensions;
    return IntStream.range(0, powers)
        .mapToObj(
            k ->
                Vec3.of(axis -> axis < dimensions ? (Double) all.get(axis * powers + k) : 0)
                    .times(Polynomials.factorial(k)))
        .toList();
  }

  private static void sample(
      Scene.Track track,
      MultirotorProblem problem,
      List<Vec3> piece,
      double fromS,
      double second,
      double yawDeg) {
    Vehicle vehicle = problem.vehicle();
    Vec3 at = Motion.after(piece, 0, second);
    Vec3 velocity = Motion.after(piece, 1, second);
    // A body keeps its yaw. A point faces the way that it flies.
    boolean turns = vehicle.body().isEmpty() && Math.hypot(velocity.x(), velocity.y()) > 1e-6;
    double yaw = turns ? Math.atan2(velocity.y(), velocity.x()) : Math.toRadians(yawDeg);
    track.at(fromS + second, at.x(), at.y(), Math.toDegrees(yaw)).speed(velocity.length());
    if (problem.world().dimensions() == 3) {
      track.height(at.z());
    }
    if (vehicle.control().order() > 1) {
      Vec3 push = Motion.after(piece, 2, second);
      double ahead = push.x() * Math.cos(yaw) + push.y() * Math.sin(yaw);
      double left = push.y() * Math.cos(yaw) - push.x() * Math.sin(yaw);
      Map<String, Object> angles = Attitudes.at(new Vec3(ahead, left, push.z()));
      track.attitude(
          (Double) angles.getOrDefault("roll_deg", 0.0),
          (Double) angles.getOrDefault("pitch_deg", 0.0));
    }
  }

  private static Waypoint waypoint(Map<String, Object> point) {
    State state =
        new State(
            vector(point, "position_m"),
            vector(point, "velocity_mps"),
            vector(point, "acceleration_mps2"),
            vector(point, "jerk_mps3"));
    return new Waypoint(
        (Double) point.getOrDefault("second", 0.0), state, vector(point, "control"));
  }

  private static Vec3 vector(Map<String, Object> point, String column) {
    List<?> values = (List<?>) point.getOrDefault(column, List.of());
    return Vec3.of(axis -> axis < values.size() ? (Double) values.get(axis) : 0);
  }
}
