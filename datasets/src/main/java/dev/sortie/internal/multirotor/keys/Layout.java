package dev.sortie.internal.multirotor.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.formats.map.MovingAiMap;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.multirotor.real.RealObstacles;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The {@code world} keys that cases and studies share: all of a world that is not random. */
public final class Layout {
  private static final double MAX_SIZE_M = 100_000;
  private static final Vec3 DEFAULT_SIZE_M = new Vec3(128, 128, 10);

  private final Vec3 originM;
  private final Vec3 sizeM;
  private final double resolutionM;
  private final boolean isMap;
  private final List<Box> boxes;
  private final List<Box> hiddenBoxes;

  /** Obstacles that a case file names without listing them, and the keys that name them. */
  private final List<Box> named = new ArrayList<>();

  private final Map<String, Object> namingKeys = new LinkedHashMap<>();

  /** Reads the keys, and the files that they name. */
  public Layout(Settings world, InputFiles files) {
    isMap = world.has("map");
    boolean isFine = world.has("cloud") || world.has("wall");
    resolutionM = world.number("resolution_m", isMap ? 1 : isFine ? 0.1 : 0.25, 0.001, 1000);
    RealObstacles.Scan cloud =
        world.has("cloud") ? RealObstacles.scan(world.section("cloud"), files) : null;
    if (isMap) {
      if (world.has("size_m")) {
        throw world.error(
            "size_m", "follows from the map; resolution_m sets the size of its cells");
      }
      MovingAiMap map = RealObstacles.map(world.section("map"), files);
      sizeM = map.size().times(resolutionM);
      originM = Vectors.optional(world, "origin_m", dimensions(), Vec3.ZERO);
      map.blocked().forEach(run -> named.add(new Box(corner(run.minM()), corner(run.maxM()))));
      namingKeys.put("map", world.section("map").finish());
    } else {
      Box extent = cloud == null ? new Box(Vec3.ZERO, DEFAULT_SIZE_M) : thickened(cloud.extentM());
      List<Double> size =
          world.numbers("size_m", extent.maxM().minus(extent.minM()).toList(3), 0.001, MAX_SIZE_M);
      if (size.size() != 2 && size.size() != 3) {
        throw world.error("size_m", "must have 2 or 3 numbers, not " + size.size());
      }
      sizeM = Vectors.of(size);
      // A world of a given size starts at the origin, cloud or no cloud.
      originM =
          Vectors.optional(
              world, "origin_m", dimensions(), world.has("size_m") ? Vec3.ZERO : extent.minM());
    }
    if (cloud != null) {
      if (dimensions() == 2) {
        throw world.error("cloud", "needs a 3-D world; vehicle.planar keeps the altitude in one");
      }
      named.addAll(cloud.obstacles(new Box(originM, originM.plus(sizeM)), resolutionM));
      namingKeys.put("cloud", world.section("cloud").finish());
    }
    if (world.has("wall")) {
      named.addAll(Wall.read(world.section("wall"), originM, sizeM));
      namingKeys.put("wall", world.section("wall").finish());
    }
    boxes = readBoxes(world, "boxes");
    hiddenBoxes = readBoxes(world, "hidden_boxes");
  }

  /** The box, made at least a cell thick. */
  private Box thickened(Box box) {
    Vec3 low = box.minM();
    Vec3 high = box.maxM();
    return new Box(low, Vec3.of(axis -> Math.max(high.get(axis), low.get(axis) + resolutionM)));
  }

  private List<Box> readBoxes(Settings world, String key) {
    List<Box> read = new ArrayList<>();
    for (Settings box : world.has(key) ? world.sections(key) : List.<Settings>of()) {
      Vec3 minM = Vectors.required(box, "min_m", dimensions());
      Vec3 maxM = Vectors.required(box, "max_m", dimensions());
      if (minM.x() > maxM.x() || minM.y() > maxM.y() || minM.z() > maxM.z()) {
        throw box.error("max_m", "must be at least min_m on every axis");
      }
      read.add(new Box(minM, maxM));
    }
    return read;
  }

  /** 2 or 3. */
  public int dimensions() {
    return sizeM.z() > 0 ? 3 : 2;
  }

  /** The world's lowest corner. */
  public Vec3 originM() {
    return originM;
  }

  /** The world's extent. */
  public Vec3 sizeM() {
    return sizeM;
  }

  /** The side of a cell. */
  public double resolutionM() {
    return resolutionM;
  }

  /** Whether the world is a Moving AI map. */
  public boolean isMap() {
    return isMap;
  }

  /** The lowest corner of a cell. */
  public Vec3 corner(Vec3 cell) {
    return originM.plus(cell.times(resolutionM));
  }

  /** The world with no more than the keys gave it. */
  public World world() {
    return world(List.of(), List.of());
  }

  /** The world with more boxes, known and hidden. */
  public World world(List<Box> moreKnown, List<Box> moreHidden) {
    List<Box> listed = join(boxes, moreKnown);
    List<Box> hidden = join(hiddenBoxes, moreHidden);
    Map<String, Object> keys = new LinkedHashMap<>(namingKeys);
    if (!isMap) {
      keys.put("size_m", sizeM.toList(dimensions()));
    }
    keys.put("origin_m", originM.toList(dimensions()));
    keys.put("resolution_m", resolutionM);
    keys.put("boxes", write(listed));
    if (!hidden.isEmpty()) {
      keys.put("hidden_boxes", write(hidden));
    }
    return new DescribedWorld(this, join(named, listed), hidden, keys);
  }

  private List<Map<String, Object>> write(List<Box> list) {
    int count = dimensions();
    return list.stream()
        .map(box -> Trees.map("min_m", box.minM().toList(count), "max_m", box.maxM().toList(count)))
        .toList();
  }

  private static List<Box> join(List<Box> first, List<Box> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
