package dev.sortie.internal.flight.columns;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.grid.TrackCorridor;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.input.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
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

  public static Map<String, Object> measures(List<Waypoint> points, Corridor asked) {
    Set<List<Integer>> cells = new HashSet<>();
    double leastNmi = Double.POSITIVE_INFINITY;
    double leastFt = Double.POSITIVE_INFINITY;
    for (int i = 1; i < points.size(); i++) {
      TrackCorridor corridor =
          TrackCorridor.of(Track.between(points.get(i - 1), points.get(i)), asked);
      nodes(points.get(i - 1), corridor)
          .forEach(node -> cells.add(List.of(node.xNmi(), node.yNmi(), node.altitudeFt())));
      leastNmi = Math.min(leastNmi, corridor.tolerance().horizontalNmi());
      leastFt = Math.min(leastFt, corridor.tolerance().anyDirectionFt());
    }
    return Trees.map(
        "corridor_cells", cells.size(),
        "tolerance_nmi", Math.rint(leastNmi * 1e6) / 1e6,
        "tolerance_ft", Math.rint(leastFt * 1e3) / 1e3);
  }

  static Map<String, Object> cells(Waypoint from, Waypoint to, Corridor asked) {
    List<Waypoint> nodes = nodes(from, TrackCorridor.of(Track.between(from, to), asked));
    List<ToIntFunction<Waypoint>> fields =
        List.of(Waypoint::xNmi, Waypoint::yNmi, Waypoint::altitudeFt, Waypoint::minute);
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      values.put(
          ROUTE.get(i).name(),
          nodes.stream().mapToInt(fields.get(i)).asDoubleStream().boxed().toList());
    }
    return values;
  }

  private static List<Waypoint> nodes(Waypoint from, TrackCorridor corridor) {
    List<Waypoint> nodes = new ArrayList<>();
    for (Track.Cell cell : corridor.cells) {
      for (int minute = cell.firstMinute(); minute <= cell.lastMinute(); minute++) {
        nodes.add(
            new Waypoint(
                from.xNmi() + cell.dx(),
                from.yNmi() + cell.dy(),
                from.altitudeFt() + cell.dz() * Size.LEVEL_FT,
                from.minute() + minute));
      }
    }
    return nodes;
  }
}
