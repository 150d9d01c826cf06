package dev.sortie.internal.flight;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.geo.Placement;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A problem that remembers the keys it was read from, and its place on the Earth. */
final class FlightCase extends GridProblem {
  final Map<String, Object> keys;
  final @Nullable Placement placement;

  FlightCase(Mission mission, Grid grid, Site site, Map<String, Object> keys) {
    super(mission, grid);
    this.keys = keys;
    this.placement = site.placement();
  }
}
