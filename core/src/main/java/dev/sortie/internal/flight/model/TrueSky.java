package dev.sortie.internal.flight.model;

import dev.sortie.flight.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * What really happens during a mission, tick by tick. It follows from the mission and the seed
 * alone, so every planner meets the same sky. Not thread-safe.
 */
public final class TrueSky {
  /** The pace at which newcomers expect a flight at the default cell, along the straight line. */
  private static final double NOMINAL_NMI_PER_MIN = 1.5;

  /** A new aircraft appears this long before it crosses that line. */
  private static final int NOTICE_TICKS = 6;

  /** A new zone leaves this much room around the start and the goal. */
  private static final double ROOM_CELLS = 2;

  /**
   * The sky as seen in one tick. Within it everything moves as the picture says. Lists only grow at
   * their ends, so an index stands for the same thing in every picture.
   *
   * @param closures the new zones, which are also among the world's zones
   */
  public record Picture(World world, List<Hazard> closures) {}

  /** Something that moves, from the tick at which it appears. */
  private static final class Mover {
    final int firstTick;
    final Random random;
    Hazard path;

    Mover(int firstTick, Hazard path, Random random) {
      this.firstTick = firstTick;
      this.path = path;
      this.random = random;
    }
  }

  private final Mission mission;
  private final Drift drift;
  private final Scale scale;

  /** The flight's speed over that at the default cell, which newcomers share. */
  private final double pace;

  private final List<Mover> aircraft = new ArrayList<>();
  private final List<Mover> storms = new ArrayList<>();
  private final List<Mover> closures = new ArrayList<>();
  private final List<Picture> pictures = new ArrayList<>();
  private final Random gusts;
  private double eastKn;
  private double northKn;

  /** At minute 0 the sky is as forecast. */
  public TrueSky(Mission mission, Drift drift) {
    this.mission = mission;
    this.drift = drift;
    scale = mission.scale();
    pace =
        scale.isDefault() && !mission.vehicle().hovers()
            ? 1
            : mission.vehicle().maxAirspeedKn() / Vehicle.DEFAULT.maxAirspeedKn();
    gusts = stream(0, 0);
    for (Hazard path : mission.world().aircraft()) {
      aircraft.add(new Mover(0, path, stream(1, aircraft.size())));
    }
    for (Hazard path : mission.world().storms()) {
      storms.add(new Mover(0, path, stream(2, storms.size())));
    }
    IntStream.range(0, drift.newAircraft()).forEach(i -> addAircraft(stream(3, i)));
    IntStream.range(0, drift.newZones()).forEach(i -> addZone(stream(4, i)));
    aircraft.sort(Comparator.comparingInt(mover -> mover.firstTick));
    closures.sort(Comparator.comparingInt(mover -> mover.firstTick));
    pictures.add(new Picture(mission.world(), List.of()));
  }

  /** The picture that holds at a time. After the world's last tick nothing changes course. */
  public Picture at(double minute) {
    int whole = Math.min(scale.tick(minute), mission.world().size().ticks());
    while (pictures.size() <= whole) {
      pictures.add(advanceTo(pictures.size()));
    }
    return pictures.get(whole);
  }

  private Picture advanceTo(int tick) {
    eastKn += drift.windKn() * step(gusts);
    northKn += drift.windKn() * step(gusts);
    World forecast = mission.world();
    List<Hazard> closed = moved(closures, tick);
    List<Zone> zones = new ArrayList<>(forecast.zones());
    for (Hazard zone : closed) {
      zones.add(
          Zone.circle(
              zone.xNmi(), zone.yNmi(), zone.radiusNmi(), zone.floorFt(), zone.ceilingFt()));
    }
    World world =
        forecast
            .with(forecast.wind().plus(eastKn, northKn), moved(aircraft, tick), moved(storms, tick))
            .withZones(zones);
    return new Picture(world, closed);
  }

  /** A tick of a random walk whose minute has a deviation of 1. */
  private double step(Random random) {
    return Math.sqrt(scale.tickMin()) * random.nextGaussian();
  }

  private List<Hazard> moved(List<Mover> movers, int tick) {
    List<Hazard> paths = new ArrayList<>();
    for (Mover mover : movers) {
      if (mover.firstTick < tick) {
        mover.path =
            mover.path.turned(
                tick * scale.tickMin(),
                drift.headingDeg() * step(mover.random),
                StrictMath.exp(drift.speedShare() * step(mover.random)));
      }
      if (mover.firstTick <= tick) {
        paths.add(mover.path);
      }
    }
    return paths;
  }

  private void addAircraft(Random random) {
    double share = between(random, 0.3, 0.9);
    double crossingMin = share * nominalMinutes();
    Hazard fromLine =
        Hazard.storm(
            (along(Node::x, share) + 2 * random.nextGaussian()) * scale.sideNmi(),
            (along(Node::y, share) + 2 * random.nextGaussian()) * scale.sideNmi(),
            between(random, 0, 360),
            between(random, 50, 250) * pace,
            drift.separationNmi());
    double altitudeFt = scale.altitudeFt((int) (along(Node::level, share) + 0.5));
    Hazard path =
        new Hazard(
            fromLine.xAt(-crossingMin),
            fromLine.yAt(-crossingMin),
            fromLine.eastNmiPerMin(),
            fromLine.northNmiPerMin(),
            drift.separationNmi(),
            altitudeFt - drift.separationFt(),
            altitudeFt + drift.separationFt());
    aircraft.add(new Mover(Math.max(1, scale.tick(crossingMin) - NOTICE_TICKS), path, random));
  }

  private void addZone(Random random) {
    double share = between(random, 0.4, 0.8);
    double xNmi = (along(Node::x, share) + 3 * random.nextGaussian()) * scale.sideNmi();
    double yNmi = (along(Node::y, share) + 3 * random.nextGaussian()) * scale.sideNmi();
    double radiusNmi = between(random, 2, 4) * scale.sideNmi();
    for (Node end : List.of(mission.start(), mission.goal())) {
      double gapNmi =
          StrictMath.hypot(xNmi - end.x() * scale.sideNmi(), yNmi - end.y() * scale.sideNmi());
      radiusNmi = Math.min(radiusNmi, gapNmi - ROOM_CELLS * scale.sideNmi());
    }
    int tick = Math.max(1, scale.tick(share * nominalMinutes() * between(random, 0.1, 0.5)));
    if (radiusNmi > 0) {
      closures.add(new Mover(tick, Hazard.storm(xNmi, yNmi, 0, 0, radiusNmi), random));
    }
  }

  private double nominalMinutes() {
    return StrictMath.hypot(
            mission.goal().x() - mission.start().x(), mission.goal().y() - mission.start().y())
        * scale.sideNmi()
        / (NOMINAL_NMI_PER_MIN * pace);
  }

  private double along(ToIntFunction<Node> coordinate, double share) {
    return (1 - share) * coordinate.applyAsInt(mission.start())
        + share * coordinate.applyAsInt(mission.goal());
  }

  private static double between(Random random, double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  /** Random's numbers are the same in every JDK, but near seeds give near ones unless mixed. */
  private Random stream(int purpose, int index) {
    long base = new SplittableRandom(drift.seed()).nextLong();
    return new Random(new SplittableRandom(base + ((long) purpose << 32) + index).nextLong());
  }
}
