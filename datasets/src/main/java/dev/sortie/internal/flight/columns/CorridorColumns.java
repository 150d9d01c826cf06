package dev.sortie.internal.flight.columns;

import dev.sortie.flight.Node;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.grid.TrackCorridor;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.input.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The columns that give a route's cell corridor and its tolerance. */
public final class CorridorColumns {
  static final List<Column> RUN =
      List.of(
          Column.count("corridor_cells"),
          Column.number("tolerance_nmi"),
          Column.number("tolerance_ft"));

  /** Lists of equal length: the nodes that are kept free for the track that leaves a point. */
  static final List<Column> ROUTE =
      Stream.of("x_nmi", "y_nmi", "altitude_ft", "minute")
          .map(name -> new Column("corridor_" + name, Column.Type.DOUBLE_LIST))
          .toList();

  private CorridorColumns() {}

  public static Map<String, Object> measures(List<Node> points, Mission mission) {
    Set<List<Integer>> cells = new HashSet<>();
    double leastNmi = Double.POSITIVE_INFINITY;
    double leastFt = Double.POSITIVE_INFINITY;
    for (int i = 1; i < points.size(); i++) {
      TrackCorridor corridor =
          TrackCorridor.of(
              Track.between(points.get(i - 1), points.get(i), mission.scale()), mission.corridor());
      nodes(points.get(i - 1), corridor)
          .forEach(node -> cells.add(List.of(node.x(), node.y(), node.level())));
      leastNmi = Math.min(leastNmi, corridor.tolerance().horizontalNmi());
      leastFt = Math.min(leastFt, corridor.tolerance().anyDirectionFt());
    }
    return Trees.map(
        "corridor_cells", cells.size(),
        "tolerance_nmi", Math.rint(leastNmi * 1e6) / 1e6,
        "tolerance_ft", Math.rint(leastFt * 1e3) / 1e3);
  }

  static Map<String, Object> cells(Node from, Node to, Mission mission) {
    List<Node> nodes =
        nodes(from, TrackCorridor.of(Track.between(from, to, mission.scale()), mission.corridor()));
    Scale scale = mission.scale();
    List<ToDoubleFunction<Node>> fields =
        List.of(
            node -> node.x() * scale.sideNmi(),
            node -> node.y() * scale.sideNmi(),
            node -> scale.altitudeFt(node.level()),
            node -> node.tick() * scale.tickMin());
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      values.put(ROUTE.get(i).name(), nodes.stream().mapToDouble(fields.get(i)).boxed().toList());
    }
    return values;
  }

  private static List<Node> nodes(Node from, TrackCorridor corridor) {
    List<Node> nodes = new ArrayList<>();
    for (Track.Cell cell : corridor.cells) {
      for (int tick = cell.firstTick(); tick <= cell.lastTick(); tick++) {
        nodes.add(
            new Node(
                from.x() + cell.dx(),
                from.y() + cell.dy(),
                from.level() + cell.dz(),
                from.tick() + tick));
      }
    }
    return nodes;
  }
}
