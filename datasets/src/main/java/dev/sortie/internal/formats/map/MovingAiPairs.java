package dev.sortie.internal.formats.map;

import dev.sortie.internal.input.TextLines;
import dev.sortie.multirotor.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Reads a Moving AI scenario file. The map that it names is ignored, as is its path length. */
public final class MovingAiPairs {
  private static final int GRID_FIELDS = 9;
  private static final int VOXEL_FIELDS = 8;

  private MovingAiPairs() {}

  /** The cells of a start and a goal. */
  public record Pair(Vec3 start, Vec3 goal) {}

  /** The pairs for a map of so many cells, whose z is 0 in 2-D. */
  public static List<Pair> read(String name, byte[] bytes, Vec3 size) {
    TextLines lines = new TextLines(name, bytes);
    List<String> words = lines.next();
    if (words.isEmpty() || !words.get(0).equalsIgnoreCase("version")) {
      throw lines.error("is not a Moving AI scenario file, which starts with 'version'");
    }
    boolean voxels = size.z() > 0;
    if (voxels && lines.next().size() >= VOXEL_FIELDS) {
      throw lines.error("is not for a voxel map, whose name would be on this line");
    }
    List<Pair> pairs = new ArrayList<>();
    for (words = lines.next(); !words.isEmpty(); words = lines.next()) {
      // In 2-D the map's name comes before the numbers, and may hold spaces.
      if (voxels ? words.size() != VOXEL_FIELDS : words.size() < GRID_FIELDS) {
        throw lines.error(
            "is cut off, or is for another kind of map: a pair has %d fields, not %d"
                .formatted(voxels ? VOXEL_FIELDS : GRID_FIELDS, words.size()));
      }
      int first = voxels ? 0 : words.size() - 5;
      if (!voxels
          && (lines.whole(words.get(first - 2), "the width", Integer.MAX_VALUE) != size.x()
              || lines.whole(words.get(first - 1), "the height", Integer.MAX_VALUE) != size.y())) {
        throw lines.error(
            "is for a map of %s x %s cells, not %d x %d"
                .formatted(
                    words.get(first - 2), words.get(first - 1), (int) size.x(), (int) size.y()));
      }
      pairs.add(
          new Pair(
              cell(words, first, size, lines), cell(words, first + (voxels ? 3 : 2), size, lines)));
    }
    if (pairs.isEmpty()) {
      throw lines.error("has no pairs");
    }
    return pairs;
  }

  private static Vec3 cell(List<String> words, int first, Vec3 size, TextLines lines) {
    return Vec3.of(
        axis ->
            size.get(axis) == 0
                ? 0
                : lines.whole(
                    words.get(first + axis), "" + "xyz".charAt(axis), (int) size.get(axis) - 1));
  }
}
