package dev.sortie.internal.formats.cloud;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.Encodings;
import dev.sortie.internal.input.TextLines;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Vec3;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What PCD and PLY files share: a header of text lines, and then points as text or as bytes. */
public final class CloudFile {
  static final int MAX_POINTS = 2_000_000;

  private static final int LONGEST_LINE = 1 << 16;
  static final double MAX_COORDINATE = 1e7;

  /** As C libraries print them, Microsoft's among them. */
  private static final Pattern NOT_FINITE =
      Pattern.compile("[+-]?(nan(\\(\\w*\\))?|inf(inity)?|1\\.#(qnan|snan|ind|inf)0*)");

  final ByteBuffer bytes;

  private final String name;
  private final List<Vec3> points = new ArrayList<>();
  private final List<List<Vec3>> faces = new ArrayList<>();
  private int missing;
  private int lineNumber;

  private CloudFile(String name, byte[] content) {
    this.name = name;
    boolean wide =
        content.length > 3
            && (content[0] == 0 || content[1] == 0 || content[0] == -1 || content[0] == -2);
    bytes =
        ByteBuffer.wrap(
            wide ? Encodings.decode(content).getBytes(StandardCharsets.UTF_8) : content);
  }

  /** What a PCD or PLY file holds, without the points that a sensor marked as missing. */
  public static Cloud read(String name, byte[] content, Account account) {
    CloudFile file = new CloudFile(name, content);
    List<String> first = file.line();
    if (first.equals(List.of("ply"))) {
      new PlyReader(file).read();
    } else {
      new PcdReader(file).read(first);
    }
    if (file.points.isEmpty()) {
      throw new InputException(name, "has no point with finite coordinates");
    }
    account.kept(file.points.size(), "points").skipped(file.missing, "not finite");
    if (!file.faces.isEmpty()) {
      account.kept(file.faces.size(), "triangles");
    }
    return new Cloud(file.points, file.faces, List.of());
  }

  /** The words, in lower case, of the next line that has any; none at the end of the file. */
  List<String> line() {
    while (bytes.hasRemaining()) {
      int from = bytes.position();
      int to = from;
      while (to < bytes.limit() && bytes.get(to) != '\n' && bytes.get(to) != '\r') {
        to++;
      }
      lineNumber++;
      if (to - from > LONGEST_LINE) {
        throw error("is not a PCD or PLY point cloud: a line is too long");
      }
      boolean crLf = to + 1 < bytes.limit() && bytes.get(to) == '\r' && bytes.get(to + 1) == '\n';
      bytes.position(Math.min(bytes.limit(), to + (crLf ? 2 : 1)));
      List<String> words =
          TextLines.words(
              new String(bytes.array(), from, to - from, StandardCharsets.UTF_8)
                  .toLowerCase(Locale.ROOT));
      if (!words.isEmpty() && !words.get(0).startsWith("#")) {
        return words;
      }
    }
    return List.of();
  }

  /** A count in the header, which is refused before anything is made of that size. */
  int count(String word, String what, int most) {
    if (!word.matches("\\d+")) {
      throw error(what + " must be a whole number, not " + Text.show(word));
    } else if (word.length() > 18 || Long.parseLong(word) > most) {
      throw error(what + " is " + Text.show(word) + ", over the limit of " + most);
    }
    return Integer.parseInt(word);
  }

  /** A coordinate written as text. */
  double number(String word) {
    // Most points of a depth camera's cloud can be missing, and an exception for each is slow.
    if (word.equals("nan")) {
      return Double.NaN;
    }
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      if (NOT_FINITE.matcher(word).matches()) {
        return Double.NaN;
      }
      throw error(Text.show(word) + " is not a number");
    }
  }

  void add(Vec3 point) {
    if (Double.isFinite(point.largest())) {
      if (point.largest() > MAX_COORDINATE) {
        throw dataError(
            "has a coordinate of " + Text.show(point.largest()) + ", over the limit of 1e7");
      }
      points.add(point);
    } else {
      missing++;
    }
  }

  /** Adds a triangle, unless a sensor marked one of its corners as missing. */
  void addFace(List<Vec3> corners) {
    if (corners.stream().allMatch(corner -> Double.isFinite(corner.largest()))) {
      faces.add(corners);
    }
  }

  /** An error at the latest line. */
  InputException error(String problem) {
    return new InputException(lineNumber == 0 ? name : name + ":" + lineNumber, problem);
  }

  /** An error that belongs to no line. */
  InputException dataError(String problem) {
    return new InputException(name, problem);
  }
}
