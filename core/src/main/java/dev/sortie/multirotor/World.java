package dev.sortie.multirotor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A box of air with obstacles in it. Immutable, and safe to share between threads. */
public class World {
  private final Vec3 originM;
  private final Vec3 sizeM;
  private final double resolutionM;
  private final List<Box> obstacles;
  private final int knownCount;
  private final Map<Double, OccupancyMap> mapsByClearance = new ConcurrentHashMap<>();
  private @Nullable ObstacleIndex index;

  /** A world whose obstacles are all known. A size with no height makes it 2-D. */
  public World(Vec3 originM, Vec3 sizeM, double resolutionM, List<Box> obstacles) {
    this(originM, sizeM, resolutionM, obstacles, List.of());
  }

  /** A world with hidden obstacles too, which a replanning vehicle learns of only on approach. */
  public World(Vec3 originM, Vec3 sizeM, double resolutionM, List<Box> known, List<Box> hidden) {
    this.originM = originM;
    this.sizeM = sizeM;
    this.resolutionM = resolutionM;
    this.knownCount = known.size();
    List<Box> all = new ArrayList<>(known);
    all.addAll(hidden);
    this.obstacles = List.copyOf(all);
  }

  /** 2 or 3. */
  public final int dimensions() {
    return sizeM.z() > 0 ? 3 : 2;
  }

  /** The lowest corner. The vehicle may touch the border; clearance does not apply to it. */
  public final Vec3 originM() {
    return originM;
  }

  /** The extent along each axis. */
  public final Vec3 sizeM() {
    return sizeM;
  }

  /** The side of an occupancy cell. */
  public final double resolutionM() {
    return resolutionM;
  }

  /** Every obstacle, the hidden ones last. */
  public final List<Box> obstacles() {
    return obstacles;
  }

  /** The obstacles that a replanning vehicle learns of only on approach. */
  public final List<Box> hidden() {
    return obstacles.subList(knownCount, obstacles.size());
  }

  /**
   * The cells that come within a clearance of any obstacle. Built once for each clearance.
   *
   * @throws dev.sortie.api.InputException if the map would be too large
   */
  public final OccupancyMap map(double clearanceM) {
    return mapsByClearance.computeIfAbsent(clearanceM, key -> new OccupancyMap(this, clearanceM));
  }

  /** The obstacles, arranged for finding those near a place. Built once. */
  public final synchronized ObstacleIndex index() {
    if (index == null) {
      index = new ObstacleIndex(this);
    }
    return index;
  }

  /** Forgets the maps and the index, but for those that a vehicle's problem comes with. */
  public final synchronized void keepOnlyFor(Vehicle vehicle) {
    mapsByClearance.keySet().retainAll(List.of(vehicle.keepOutM()));
    index = vehicle.body().isPresent() ? index : null;
  }
}
