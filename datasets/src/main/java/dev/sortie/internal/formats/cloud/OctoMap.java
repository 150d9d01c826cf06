package dev.sortie.internal.formats.cloud;

import dev.sortie.internal.formats.WholeFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The occupied cubes of an OctoMap {@code .bt} file. The tree is written depth first, with two bits
 * for each child of a node.
 */
final class OctoMap {
  private static final int DEPTH = 16;
  private static final int LONGEST_HEADER = 4096;
  private static final int FREE = 1;
  private static final int OCCUPIED = 2;
  private static final int DIVIDED = 3;
  private static final Pattern DATA = Pattern.compile("(?m)^data[ \r]*\n");

  private final WholeFile file;
  private final ByteBuffer tree;
  private final double resolution;
  private final List<Box> occupied = new ArrayList<>();
  private long nodes = 1;
  private long free;

  private OctoMap(WholeFile file, ByteBuffer tree, double resolution) {
    this.file = file;
    this.tree = tree;
    this.resolution = resolution;
  }

  static List<Box> read(WholeFile file) {
    byte[] bytes = file.bytes();
    String start =
        new String(bytes, 0, Math.min(bytes.length, LONGEST_HEADER), StandardCharsets.ISO_8859_1);
    Matcher data = DATA.matcher(start);
    String header = data.find() ? start.substring(0, data.start()) : "";
    double resolution = number(header, "res");
    double size = number(header, "size");
    if (!(resolution >= 1e-4 && resolution <= 100 && size >= 0)) {
      throw file.error("is cut off or damaged in its header, which needs size, res and data");
    }
    ByteBuffer tree = ByteBuffer.wrap(bytes).position(data.end()).order(ByteOrder.LITTLE_ENDIAN);
    OctoMap map = new OctoMap(file, tree, resolution);
    if (size > 0) {
      map.readNode(Vec3.of(axis -> -(1 << (DEPTH - 1))), 1 << DEPTH);
      if (map.nodes != size) {
        throw file.error("is damaged: it has " + map.nodes + " nodes, not as many as it states");
      }
    }
    if (map.occupied.isEmpty()) {
      throw file.error("has no occupied voxel");
    }
    file.account()
        .fact("unknown space", "free")
        .kept(map.occupied.size(), "occupied voxels")
        .skipped(map.free, "free voxels");
    return map.occupied;
  }

  private static double number(String header, String key) {
    Matcher line = Pattern.compile("(?m)^" + key + " +(\\S+)").matcher(header);
    return line.find() ? Decimals.parse(line.group(1)) : Double.NaN;
  }

  /** The corner and the side are in cells. */
  private void readNode(Vec3 corner, int side) {
    if (tree.remaining() < 2 || side == 1) {
      throw file.error("is cut off or damaged");
    }
    int children = tree.getShort();
    int half = side / 2;
    for (int child = 0; child < 8; child++) {
      int place = child;
      int state = (children >> (2 * child)) & 3;
      Vec3 low = corner.plus(Vec3.of(axis -> half * ((place >> axis) & 1)));
      nodes += state == 0 ? 0 : 1;
      free += state == FREE ? 1 : 0;
      if (state == DIVIDED) {
        readNode(low, half);
      } else if (state == OCCUPIED) {
        if (occupied.size() == CloudFile.MAX_POINTS) {
          throw file.error("has over the limit of " + CloudFile.MAX_POINTS + " occupied voxels");
        }
        occupied.add(
            new Box(low.times(resolution), low.plus(Vec3.of(axis -> half)).times(resolution)));
      }
    }
  }
}
