package dev.sortie.internal.formats.map;

import dev.sortie.internal.input.TextLines;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A 2-D or voxel map of the Moving AI benchmarks, in cells. In 2-D, x is the column and y the row
 * from the top, as in their scenario files.
 *
 * @param size the cells along each axis; z is 0 in 2-D
 * @param blocked the runs of blocked cells along x
 */
public record MovingAiMap(Vec3 size, List<Box> blocked) {
  private static final int MAX_SIDE = 4096;
  private static final int MAX_RUNS = 2_000_000;

  /** Reads either kind, which its first line tells apart. */
  public static MovingAiMap read(String name, byte[] bytes) {
    TextLines lines = new TextLines(name, bytes);
    List<String> first = lines.next();
    String kind = first.isEmpty() ? "" : first.get(0).toLowerCase(Locale.ROOT);
    return switch (kind) {
      case "type" -> readGrid(lines);
      case "voxel" -> readVoxels(lines, first);
      case "" -> throw lines.error("is empty");
      default -> throw lines.error("is not a Moving AI map, which starts with 'type' or 'voxel'");
    };
  }

  private static MovingAiMap readGrid(TextLines lines) {
    int width = 0;
    int height = 0;
    for (List<String> words = lines.next(); !isWord(words, "map", 1); words = lines.next()) {
      if (isWord(words, "width", 2)) {
        width = lines.whole(words.get(1), "the width", MAX_SIDE);
      } else if (isWord(words, "height", 2)) {
        height = lines.whole(words.get(1), "the height", MAX_SIDE);
      } else {
        throw lines.error(
            words.isEmpty()
                ? "is cut off in its header"
                : "the header takes 'height N', 'width N' and then 'map'");
      }
    }
    if (width == 0 || height == 0) {
      throw lines.error("the header needs a height and a width of at least 1");
    }
    List<Box> runs = new ArrayList<>();
    for (int y = 0; y < height; y++) {
      String row = String.join(" ", lines.next());
      if (row.isEmpty()) {
        throw lines.error("is cut off after " + y + " of " + height + " rows");
      } else if (row.length() != width) {
        String cause = row.length() < width ? "is cut off: this row has " : "this row has ";
        throw lines.error(cause + row.length() + " cells, not " + width);
      }
      for (int x = 0; x < width; x++) {
        if (isBlocked(row.charAt(x), lines)) {
          add(runs, new Vec3(x, y, 0), new Vec3(x + 1, y + 1, 0), lines);
        }
      }
    }
    if (!lines.next().isEmpty()) {
      throw lines.error("has more rows than its height of " + height);
    }
    return new MovingAiMap(new Vec3(width, height, 0), runs);
  }

  private static boolean isWord(List<String> words, String first, int count) {
    return words.size() == count && words.get(0).equalsIgnoreCase(first);
  }

  /** Water is blocked, since the benchmarks' paths cannot enter it from the ground. */
  private static boolean isBlocked(char cell, TextLines lines) {
    return switch (Character.toUpperCase(cell)) {
      case '.', 'G', 'S' -> false;
      case '@', 'O', 'T', 'W' -> true;
      default -> throw lines.error(Text.show("" + cell) + " is not one of the cells . G S @ O T W");
    };
  }

  private static MovingAiMap readVoxels(TextLines lines, List<String> header) {
    if (header.size() != 4) {
      throw lines.error("is cut off or damaged: the header must be 'voxel X Y Z'");
    }
    int[] size = new int[3];
    Arrays.setAll(size, axis -> lines.whole(header.get(axis + 1), "a size", MAX_SIDE));
    if (size[0] == 0 || size[1] == 0 || size[2] == 0) {
      throw lines.error("every size must be at least 1");
    }
    LongArrayList voxels = new LongArrayList();
    for (List<String> words = lines.next(); !words.isEmpty(); words = lines.next()) {
      if (words.size() != 3) {
        throw lines.error("is cut off or damaged: a voxel has 3 numbers, not " + words.size());
      }
      long packed = 0;
      for (int axis = 2; axis >= 0; axis--) {
        packed =
            packed * MAX_SIDE
                + lines.whole(words.get(axis), "" + "xyz".charAt(axis), size[axis] - 1);
      }
      voxels.add(packed);
    }
    List<Box> runs = new ArrayList<>();
    for (long voxel : voxels.longStream().sorted().toArray()) {
      int row = (int) (voxel / MAX_SIDE);
      int z = row / MAX_SIDE;
      Vec3 low = new Vec3((double) (voxel % MAX_SIDE), row % MAX_SIDE, z);
      add(runs, low, low.plus(new Vec3(1, 1, 1)), lines);
    }
    return new MovingAiMap(new Vec3(size[0], size[1], size[2]), runs);
  }

  /** Adds a cell, to the last run if it carries that on. */
  private static void add(List<Box> runs, Vec3 low, Vec3 high, TextLines lines) {
    Box last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (last != null && last.maxM().equals(new Vec3(low.x(), high.y(), high.z()))) {
      runs.set(runs.size() - 1, new Box(last.minM(), high));
    } else if (runs.size() < MAX_RUNS) {
      runs.add(new Box(low, high));
    } else {
      throw lines.error("has over the limit of " + MAX_RUNS + " runs of blocked cells");
    }
  }
}
