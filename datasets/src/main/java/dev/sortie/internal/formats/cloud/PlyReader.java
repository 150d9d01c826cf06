package dev.sortie.internal.formats.cloud;

import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Vec3;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The vertices and faces of a PLY file, as text or in either byte order. */
final class PlyReader {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final List<String> ENDS = List.of("vertex1", "vertex2");
  private static final int MAX_TRIANGLES = 4_000_000;
  private static final int MAX_OTHER_ITEMS = 50_000_000;

  private final CloudFile file;
  private final List<Element> elements = new ArrayList<>();
  private final List<Vec3> vertices = new ArrayList<>();

  /** Three numbers of vertices for each triangle. The vertices may come later in the file. */
  private final IntArrayList corners = new IntArrayList();

  private String format = "";

  /** The current item's words, and the next to read, in a text file. */
  private List<String> words = List.of();

  private int nextWord;

  /** A property with a length type is a list. */
  private record Property(String name, Scalar type, @Nullable Scalar length) {
    boolean listsCorners() {
      return length != null && name.matches("vertex_ind(ex|ices)");
    }
  }

  private record Element(String name, int count, List<Property> properties) {
    boolean isVertex() {
      return name.equals("vertex");
    }

    boolean isSurface() {
      return name.matches("faces?|tristrips");
    }
  }

  PlyReader(CloudFile file) {
    this.file = file;
  }

  void read() {
    for (List<String> line = file.line(); !line.equals(List.of("end_header")); line = file.line()) {
      readHeaderLine(line);
    }
    if (!List.of("ascii", "binary_little_endian", "binary_big_endian").contains(format)) {
      throw file.error("the format must be ascii, binary_little_endian or binary_big_endian");
    } else if (elements.stream().noneMatch(PlyReader::hasPoints)) {
      throw file.error("has no vertex element with x, y and z");
    }
    file.bytes.order(format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    for (Element element : elements) {
      if (element.isSurface()
          && element.count() > 0
          && element.properties().stream().noneMatch(Property::listsCorners)) {
        throw file.dataError("has faces with no list of vertex_indices");
      }
      for (int i = 0; i < element.count() && !element.properties().isEmpty(); i++) {
        readItem(element, i);
      }
    }
    if (format.equals("ascii") && !file.line().isEmpty()) {
      throw file.error("has more lines than its header states");
    }
    for (int i = 0; i < corners.size(); i += 3) {
      file.addFace(List.of(vertex(i), vertex(i + 1), vertex(i + 2)));
    }
  }

  private Vec3 vertex(int corner) {
    int index = corners.getInt(corner);
    if (index < 0 || index >= vertices.size()) {
      throw file.dataError("has a face at vertex " + index + ", of " + vertices.size());
    }
    return vertices.get(index);
  }

  /** A fan of triangles covers a face of any shape. In a strip, -1 begins the next strip. */
  private void addTriangles(IntArrayList listed, boolean isStrip) {
    if (listed.size() == 2) {
      // An edge, such as a cable, is a triangle of no width.
      listed.add(listed.getInt(1));
    }
    for (int i = 2; i < listed.size(); i++) {
      int[] three = {listed.getInt(isStrip ? i - 2 : 0), listed.getInt(i - 1), listed.getInt(i)};
      if (!isStrip || Arrays.stream(three).noneMatch(index -> index == -1)) {
        corners.addElements(corners.size(), three);
      }
    }
    if (corners.size() > 3 * MAX_TRIANGLES) {
      throw file.dataError("has over the limit of " + MAX_TRIANGLES + " triangles");
    }
  }

  private static boolean hasPoints(Element element) {
    return element.isVertex()
        && element.properties().stream()
            .filter(p -> p.length() == null)
            .map(Property::name)
            .toList()
            .containsAll(AXES);
  }

  private void readHeaderLine(List<String> line) {
    String key = line.isEmpty() ? "" : line.get(0);
    if (key.equals("format") && line.size() == 3) {
      format = line.get(1);
    } else if (key.equals("element") && line.size() == 3) {
      int most = line.get(1).equals("vertex") ? CloudFile.MAX_POINTS : MAX_OTHER_ITEMS;
      int count = file.count(line.get(2), "the count of " + Text.show(line.get(1)), most);
      elements.add(new Element(line.get(1), count, new ArrayList<>()));
    } else if (key.equals("property")
        && !elements.isEmpty()
        && (line.size() == 3 || line.size() == 5)) {
      Scalar length = line.size() == 5 ? type(line.get(2)) : null;
      Property property =
          new Property(line.get(line.size() - 1), type(line.get(line.size() - 2)), length);
      elements.get(elements.size() - 1).properties().add(property);
    } else if (!key.equals("comment") && !key.equals("obj_info")) {
      throw file.error("is cut off or damaged in its header");
    }
  }

  private Scalar type(String word) {
    char whole = word.startsWith("u") ? 'u' : 'i';
    return switch (word) {
      case "char", "uchar", "int8", "uint8" -> new Scalar(whole, 1);
      case "short", "ushort", "int16", "uint16" -> new Scalar(whole, 2);
      case "int", "uint", "int32", "uint32" -> new Scalar(whole, 4);
      case "float", "float32" -> new Scalar('f', 4);
      case "double", "float64" -> new Scalar('f', 8);
      default -> throw file.error(Text.show(word) + " is not a PLY type");
    };
  }

  private void readItem(Element element, int index) {
    words = format.equals("ascii") ? file.line() : List.of();
    nextWord = 0;
    double[] point = {Double.NaN, Double.NaN, Double.NaN};
    IntArrayList ends = new IntArrayList();
    for (Property property : element.properties()) {
      Scalar length = property.length();
      double values = length == null ? 1 : next(length, element, index);
      IntArrayList listed = property.listsCorners() ? new IntArrayList() : null;
      for (int i = 0; i < values; i++) {
        double value = next(property.type(), element, index);
        if (length == null && AXES.contains(property.name())) {
          point[AXES.indexOf(property.name())] = value;
        } else if (listed != null) {
          listed.add((int) value);
        } else if (length == null && ENDS.contains(property.name())) {
          ends.add((int) value);
        }
      }
      if (listed != null) {
        addTriangles(listed, element.name().equals("tristrips"));
      }
    }
    addTriangles(ends, false);
    if (nextWord < words.size()) {
      throw file.error(
          "has more values on this line than its header gives a " + Text.show(element.name()));
    } else if (element.isVertex()) {
      vertices.add(new Vec3(point[0], point[1], point[2]));
      file.add(vertices.get(vertices.size() - 1));
    }
  }

  private double next(Scalar type, Element element, int index) {
    if (nextWord < words.size()) {
      return file.number(words.get(nextWord++));
    } else if (!format.equals("ascii") && file.bytes.remaining() >= type.size()) {
      int at = file.bytes.position();
      file.bytes.position(at + type.size());
      return type.get(file.bytes, at);
    }
    throw file.dataError(
        "is cut off or damaged at %s %d of %d"
            .formatted(Text.show(element.name()), index + 1, element.count()));
  }
}
