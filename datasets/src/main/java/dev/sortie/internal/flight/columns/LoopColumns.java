package dev.sortie.internal.flight.columns;

import dev.sortie.internal.domain.Column;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.loop.Pilot;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.TrueSky;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.replan.StepLog;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The run columns of closed-loop flight. */
public final class LoopColumns {
  /** The counts on which planners are compared. */
  public static final List<String> EVENTS =
      List.of("separation_losses", "storm_entries", "zone_entries");

  static final List<Column> RUN =
      Stream.concat(
              EVENTS.stream().map(Column::count),
              Stream.of(
                      "closest_aircraft_nmi",
                      "closest_storm_nmi",
                      "late_min",
                      Pilot.PLANNED_COST,
                      Pilot.REPLANS,
                      Pilot.MISSED_DEADLINES,
                      Pilot.FAILED_REPLANS,
                      StepLog.STEPS,
                      StepLog.LONGEST_MS,
                      StepLog.MOST_EXPANSIONS,
                      StepLog.FIRST_EXPANSIONS,
                      StepLog.LATE_SHARE)
                  .map(Column::number))
          .toList();

  private LoopColumns() {}

  public static Map<String, Object> measures(Flight flight, Mission mission) {
    Flight.Encounters aircraft = flight.encounters(sky -> sky.world().aircraft(), 0);
    Flight.Encounters storms = flight.encounters(sky -> sky.world().storms(), 0);
    Map<String, Object> values =
        Trees.map(
            "separation_losses", aircraft.entered(),
            "storm_entries", storms.entered(),
            "zone_entries", flight.encounters(TrueSky.Picture::closures, 0).entered(),
            "closest_aircraft_nmi", aircraft.centreNmi(),
            "closest_storm_nmi", storms.edgeNmi(),
            "late_min",
                Math.max(
                    0,
                    flight.minuteAt(flight.lastStep())
                        - mission.latestTick() * mission.scale().tickMin()));
    values.values().removeIf(value -> value.equals(Double.POSITIVE_INFINITY));
    return values;
  }
}
