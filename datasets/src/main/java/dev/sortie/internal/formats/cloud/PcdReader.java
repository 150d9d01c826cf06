package dev.sortie.internal.formats.cloud;

import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The Point Cloud Library's format: ascii, binary and binary_compressed. */
final class PcdReader {
  private static final Set<String> KEYS =
      Set.of(
          "version",
          "fields",
          "columns",
          "size",
          "type",
          "count",
          "width",
          "height",
          "viewpoint",
          "points",
          "data");
  private static final int MAX_COUNT = 10_000;
  private static final int MAX_UNPACKED_BYTES = 256 << 20;

  private final CloudFile file;
  private final Map<String, List<String>> header = new HashMap<>();

  /** For x, y and z: the type, and how many words and bytes of a point come before it. */
  private final Scalar[] types = new Scalar[3];

  private final int[] wordOffsets = new int[3];
  private final int[] byteOffsets = new int[3];
  private int wordsPerPoint;
  private long bytesPerPoint;

  PcdReader(CloudFile file) {
    this.file = file;
  }

  void read(List<String> firstLine) {
    for (List<String> words = firstLine; ; words = file.line()) {
      if (words.isEmpty()) {
        throw file.error(header.isEmpty() ? "is empty" : "is cut off in its header");
      } else if (!KEYS.contains(words.get(0)) || words.size() < 2) {
        throw file.error(
            header.isEmpty()
                ? "is not a PCD or PLY point cloud"
                : "is cut off or damaged in its header");
      }
      header.put(words.get(0).replace("columns", "fields"), words.subList(1, words.size()));
      if (words.get(0).equals("data")) {
        break;
      }
    }
    readFields();
    int points = countPoints();
    String encoding = required("data").get(0);
    switch (encoding) {
      case "ascii" -> readText(points);
      case "binary" -> readBytes(file.bytes.slice(), points, false);
      case "binary_compressed" -> readBytes(unpack(points), points, true);
      default ->
          throw file.error(
              "DATA must be ascii, binary or binary_compressed, not " + Text.show(encoding));
    }
  }

  private List<String> required(String key) {
    List<String> values = header.get(key);
    if (values == null) {
      throw file.error("the header has no " + key.toUpperCase(Locale.ROOT));
    }
    return values;
  }

  private void readFields() {
    List<String> names = required("fields");
    List<String> counts = header.getOrDefault("count", names.stream().map(name -> "1").toList());
    if (List.of(required("size"), required("type"), counts).stream()
        .anyMatch(list -> list.size() != names.size())) {
      throw file.error("SIZE, TYPE and COUNT must each have a value for every field");
    }
    for (int i = 0; i < names.size(); i++) {
      Scalar type =
          new Scalar(
              required("type").get(i).charAt(0), file.count(required("size").get(i), "SIZE", 8));
      int count = file.count(counts.get(i), "COUNT", MAX_COUNT);
      int axis = List.of("x", "y", "z").indexOf(names.get(i));
      if (axis >= 0 && type.exists() && count == 1) {
        types[axis] = type;
        wordOffsets[axis] = wordsPerPoint;
        byteOffsets[axis] = (int) bytesPerPoint;
      }
      wordsPerPoint += count;
      bytesPerPoint += (long) count * type.size();
    }
    if (types[0] == null || types[1] == null || types[2] == null) {
      throw file.error("FIELDS must include x, y and z, each one number");
    }
  }

  private int countPoints() {
    long grid = -1;
    if (header.containsKey("width") || !header.containsKey("points")) {
      grid = file.count(required("width").get(0), "WIDTH", CloudFile.MAX_POINTS);
      grid *=
          file.count(
              header.getOrDefault("height", List.of("1")).get(0), "HEIGHT", CloudFile.MAX_POINTS);
    }
    String stated = header.getOrDefault("points", List.of(Long.toString(grid))).get(0);
    int points = file.count(stated, "POINTS", CloudFile.MAX_POINTS);
    if (grid >= 0 && grid != points) {
      throw file.error("POINTS is " + points + ", but WIDTH times HEIGHT is " + grid);
    }
    return points;
  }

  private void readText(int points) {
    for (int i = 0; i < points; i++) {
      List<String> words = file.line();
      if (words.isEmpty()) {
        throw file.error("is cut off after " + i + " of " + points + " points");
      } else if (words.size() != wordsPerPoint) {
        throw file.error(
            "is cut off or damaged: a point has " + wordsPerPoint + " values, not " + words.size());
      }
      file.add(Vec3.of(axis -> file.number(words.get(wordOffsets[axis]))));
    }
    if (!file.line().isEmpty()) {
      throw file.error("has more than the " + points + " points that its header states");
    }
  }

  /** Compressed data holds all of one field and then all of the next. */
  private void readBytes(ByteBuffer data, int points, boolean byField) {
    if (data.remaining() < points * bytesPerPoint) {
      throw file.dataError(
          "is cut off after " + data.remaining() / bytesPerPoint + " of " + points + " points");
    }
    data.order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < points; i++) {
      int point = i;
      file.add(
          Vec3.of(
              axis ->
                  types[axis].get(
                      data,
                      byField
                          ? byteOffsets[axis] * points + types[axis].size() * point
                          : byteOffsets[axis] + (int) bytesPerPoint * point)));
    }
  }

  private ByteBuffer unpack(int points) {
    ByteBuffer data = file.bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
    if (data.remaining() < 8 || Integer.toUnsignedLong(data.getInt(0)) > data.remaining() - 8) {
      throw file.dataError("is cut off in its compressed data");
    } else if (data.getInt(4) != points * bytesPerPoint) {
      throw file.dataError("is damaged: its compressed data is not for " + points + " points");
    } else if (data.getInt(4) > MAX_UNPACKED_BYTES) {
      throw file.dataError("unpacks to over the limit of 256 MB");
    }
    return ByteBuffer.wrap(
        Lzf.unpack(data.slice(8, data.getInt(0)), data.getInt(4))
            .orElseThrow(() -> file.dataError("is damaged in its compressed data")));
  }
}
