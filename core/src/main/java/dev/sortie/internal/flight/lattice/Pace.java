package dev.sortie.internal.flight.lattice;

import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The times that tracks may take, chosen from the vehicle and the cell.
 *
 * @param isPapers whether they are the paper's 2, 3 and 4 ticks for three cells
 */
public record Pace(Vehicle vehicle, Scale scale, boolean isPapers) {
  /** The longest that a track may take. */
  public static final int MOST_TICKS = 30;

  /** The cells that a track of the base operator spans. */
  public static final int RING = 3;

  /** The paper's slowest track has this share of its top speed. */
  private static final double SLOWEST_SHARE = 0.36;

  private static final int MOST_TIMES = 5;

  /** A lattice whose fastest track has less of the top speed gives needlessly slow routes. */
  private static final double WASTEFUL_SHARE = 0.6;

  /** The paper's times stay wherever a cell a tick is its 60 kn, and a wing can fly one of them. */
  public static Pace of(Vehicle vehicle, Scale scale) {
    double cellKn = scale.cellKn();
    return new Pace(
        vehicle,
        scale,
        !vehicle.hovers()
            && Math.abs(cellKn - 60) < 1e-6
            && vehicle.maxAirspeedKn() >= 45
            && vehicle.minAirspeedKn() <= 90 * Math.sqrt(2));
  }

  /** One mission's. */
  public static Pace of(Mission mission) {
    return of(mission.vehicle(), mission.scale());
  }

  /** The times of the tracks to a ring so many cells away. */
  public List<Integer> ticks(int cells) {
    if (isPapers) {
      return papersTicks(cells);
    }
    int least = Math.min(MOST_TICKS, ticksOver(cells, vehicle.maxAirspeedKn()));
    int slow = ticksOver(cells, SLOWEST_SHARE * vehicle.maxAirspeedKn());
    int stalling = ticksOver(cells * Math.sqrt(2), vehicle.minAirspeedKn());
    int most = Math.min(MOST_TICKS, Math.max(least + 2, Math.min(slow, stalling)));
    List<Integer> ticks = new ArrayList<>(List.of(least));
    for (int i = 1; i < MOST_TIMES && ticks.get(i - 1) < most; i++) {
      double even = least * StrictMath.pow((double) most / least, (double) i / (MOST_TIMES - 1));
      ticks.add(Math.max(ticks.get(i - 1) + 1, (int) Math.round(even)));
    }
    return List.copyOf(ticks);
  }

  /** From 90 down to 45 kn along an axis, as in the paper's two operators. */
  static List<Integer> papersTicks(int cells) {
    return IntStream.of(2, 3, 4)
        .mapToObj(t -> (int) Math.rint(t * cells / 3.0))
        .distinct()
        .toList();
  }

  /** The times of the tracks that join the first and the last node to those around them. */
  List<Integer> terminalTicks() {
    double topKn = vehicle.maxAirspeedKn();
    return isPapers
        ? List.of(1, 2, 3, 4)
        : usable(
            Stream.concat(
                Stream.of(ticksOver(1, topKn), ticksOver(2, topKn)), ticks(RING).stream()));
  }

  /** The times of a multicopter's tracks into the next column, which serve on steep ground. */
  List<Integer> shortTicks() {
    int quick = ticksOver(Math.sqrt(2), vehicle.maxAirspeedKn());
    return usable(Stream.of(quick, Math.max(quick + 1, ticksUp(2))));
  }

  /** The times of a multicopter's tracks within a column. The slower serves in a draught. */
  List<Integer> uprightTicks(int levels) {
    return levels == 0 ? List.of(1) : usable(Stream.of(ticksUp(levels), ticksUp(levels) + 1));
  }

  private static List<Integer> usable(Stream<Integer> ticks) {
    return ticks.map(each -> Math.min(MOST_TICKS, each)).distinct().sorted().toList();
  }

  private int ticksOver(double cells, double knots) {
    return whole(cells * scale.cellKn() / knots);
  }

  private int ticksUp(int levels) {
    double fpm = levels > 0 ? vehicle.maxClimbFpm() : vehicle.maxDescentFpm();
    return whole(Math.abs(levels) * scale.levelFpm() / fpm);
  }

  private static int whole(double ticks) {
    return (int) Math.max(1, Math.min(1e6, Math.ceil(ticks - 1e-7)));
  }

  /** Why the vehicle can fly no track in still air, and what to change. */
  public Optional<String> misfit(Units units) {
    double slowestKn = RING * scale.cellKn() / MOST_TICKS;
    double fastestKn = RING * Math.sqrt(2) * scale.cellKn();
    if (vehicle.maxAirspeedKn() < slowestKn) {
      return Optional.of(
          "the slowest track, at %s, is too fast for this vehicle; %s"
              .formatted(units.show(slowestKn, Unit.KN), cure()));
    } else if (vehicle.minAirspeedKn() > fastestKn) {
      return Optional.of(
          "the fastest track, at %s, is too slow for this vehicle; %s"
              .formatted(units.show(fastestKn, Unit.KN), cure()));
    }
    return Optional.empty();
  }

  /** What of the vehicle's speed or climb no track can use, and what to change. */
  public Optional<String> waste(Units units) {
    List<Integer> ticks = ticks(RING);
    double fastestKn = RING * scale.cellKn() / ticks.get(0);
    int slowest = vehicle.hovers() ? MOST_TICKS : ticks.get(ticks.size() - 1);
    if (fastestKn < WASTEFUL_SHARE * vehicle.maxAirspeedKn()) {
      return Optional.of(
          "tracks along an axis reach only %s of this vehicle's %s; %s"
              .formatted(
                  units.show(fastestKn, Unit.KN),
                  units.show(vehicle.maxAirspeedKn(), Unit.KN),
                  cure()));
    } else if (vehicle.maxClimbFpm() > 0 && ticksUp(1) > slowest) {
      double mostFt = vehicle.maxClimbFpm() * slowest * scale.tickMin();
      return Optional.of(
          "no track is slow enough for this vehicle to climb a level; make the cell's height under "
              + units.show(mostFt, Unit.FT));
    }
    return Optional.empty();
  }

  /** A tick in which the top speed covers a cell leaves room for both speed and choice. */
  private String cure() {
    double seconds = 3600 * scale.sideNmi() / vehicle.maxAirspeedKn();
    return "set world.cell.seconds to about "
        + BigDecimal.valueOf(seconds)
            .round(new MathContext(2))
            .stripTrailingZeros()
            .toPlainString();
  }
}
