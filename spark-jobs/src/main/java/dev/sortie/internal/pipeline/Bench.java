package dev.sortie.internal.pipeline;

import dev.sortie.internal.plugin.WorkerCommand;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Scenarios;
import dev.sortie.internal.study.Variant;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Runs planners for one task at a time, one after another, in workers of its own: one for the
 * built-in planners, and one for each entry of a plug-in.
 */
final class Bench {
  private static final List<?> BUILT_IN = List.of();

  private final Workshop workshop;
  private final Shifts shifts;
  private final Map<List<?>, Seat> seats = new HashMap<>();

  /** Is told before a planner's worker is asked for anything. */
  interface Herald {
    void announce(int planner) throws IOException, InterruptedException;
  }

  Bench(Workshop workshop) {
    this.workshop = workshop;
    shifts = new Shifts(workshop.study.until());
  }

  /** What planners share a worker. */
  static List<?> seatKey(Variant variant, PlannerEntry entry) {
    return entry.isPlugin()
        ? List.of(
            entry.name(), entry.provider().name(), entry.settings(), variant.limits().memoryMb())
        : BUILT_IN;
  }

  /** The time spent starting workers, setting up and warming up, so far. */
  double warmUpSeconds() {
    return seats.values().stream().mapToDouble(Seat::preparingSeconds).sum();
  }

  /**
   * Gets some planners ready for a scenario, so that their runs follow each other closely. Returns
   * its features, if they are wanted and there is a planner.
   */
  Map<String, Object> prepare(
      int variant, int scenario, List<Integer> planners, boolean withFeatures, Herald herald)
      throws IOException, InterruptedException {
    Variant chosen = workshop.study.variants().get(variant);
    boolean isNewShift = shifts.beginsWith(chosen, variant, scenario);
    List<?> used = chosen.planners().stream().map(entry -> seatKey(chosen, entry)).toList();
    seats.forEach(
        (key, seat) -> {
          // A sweep would otherwise leave a JVM behind for each of its settings.
          if (isNewShift || !used.contains(key)) {
            seat.vacate();
          }
        });
    for (int planner : planners) {
      herald.announce(planner);
      seat(variant, planner).prepare(new Seat.Place(variant, scenario, planner, 0, null));
    }
    Map<String, Object> features = Map.of();
    int teller = withFeatures ? planners.stream().reduce(Math::min).orElse(-1) : -1;
    for (int planner : planners) {
      herald.announce(planner);
      Optional<Map<String, Object>> told =
          seat(variant, planner).make(variant, scenario, planner == teller);
      if (planner == teller) {
        features =
            told.orElseGet(() -> new Scenarios(workshop.study).get(variant, scenario).features());
      }
    }
    return features;
  }

  /** One timed run. */
  Seat.Timed run(int variant, int scenario, int planner, int repeat)
      throws IOException, InterruptedException {
    return seat(variant, planner).run(new Seat.Place(variant, scenario, planner, repeat, null));
  }

  Seat seat(int variant, int planner) {
    Variant chosen = workshop.study.variants().get(variant);
    PlannerEntry entry = chosen.planners().get(planner);
    return seats.computeIfAbsent(
        seatKey(chosen, entry),
        key ->
            new Seat(
                workshop,
                entry.isPlugin()
                    ? WorkerCommand.plugin(chosen.limits().memoryMb(), workshop.shipment.filesMb())
                    : WorkerCommand.builtIn(
                        Sizing.limitMb(workshop.study), workshop.shipment.filesMb())));
  }

  void close() {
    seats.values().forEach(Seat::vacate);
  }
}
