package dev.sortie.internal.flight.keys;

import dev.sortie.flight.FlightWorld;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.loop.LoopRules;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.TrueSky;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.flight.sky.OpenSky;
import dev.sortie.internal.formats.geo.Placed;
import dev.sortie.internal.formats.geo.Placement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A problem that remembers the keys it was read from, and its place on the Earth. */
public final class FlightCase extends GridProblem implements Placed {
  public final Map<String, Object> keys;
  public final @Nullable Placement placement;

  /** Null unless the flight is closed-loop. */
  public final @Nullable LoopRules loop;

  public FlightCase(Mission mission, Grid grid, Site site, Map<String, Object> keys) {
    super(mission, grid);
    this.keys = keys;
    this.placement = site.placement();
    loop = null;
  }

  public FlightCase(FlightCase forecast, LoopRules loop, Map<String, Object> keys) {
    super(forecast.mission(), forecast.grid());
    this.keys = keys;
    this.loop = loop;
    placement = forecast.placement;
  }

  /** Whether routes are scored by the integral, and so may leave the nodes. */
  public boolean isScoredByIntegral() {
    return Score.INTEGRAL.equals(keys.get(Score.KEY));
  }

  /** A route as it goes in the true sky; null unless the flight is closed-loop. */
  public @Nullable Flight flown(List<Node> route) {
    return loop == null
        ? null
        : new Flight(mission(), route, new TrueSky(mission(), loop.drift())::at);
  }

  @Override
  public FlightWorld world() {
    return new OpenSky(mission(), isScoredByIntegral());
  }

  @Override
  public boolean isMulticopter() {
    return mission().vehicle().hovers();
  }

  @Override
  public double footingFt(double xNmi, double yNmi) {
    return mission().world().footingFt(xNmi, yNmi);
  }

  @Override
  public double coverFt(double xNmi, double yNmi) {
    return footingFt(xNmi, yNmi) - mission().world().terrain().likelyFt(xNmi, yNmi);
  }

  @Override
  public boolean isPlaced() {
    return placement != null;
  }

  @Override
  public double equivalentAirspeedKn(Map<String, Object> from, Map<String, Object> to) {
    return Airspeed.equivalentKn(mission().world().wind(), from, to);
  }
}
