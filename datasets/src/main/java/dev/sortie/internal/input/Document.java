package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** A study or case file with its {@code --set} changes, which knows where each key came from. */
public final class Document {
  /** The largest study or case file, in bytes. */
  public static final int MAX_BYTES = 1 << 20;

  private static final String OVERRIDE = "--set";

  private final String source;
  private final Map<String, String> places = new HashMap<>();
  private Map<String, Object> tree;

  private Document(String text, String source) {
    this.source = source;
    Object root = YamlReader.read(text, source, places);
    if (!(root instanceof Map<?, ?> map)) {
      throw new InputException(
          source, root == null ? "is empty" : "must hold YAML keys, such as 'domain: flight'");
    }
    tree = Trees.copyMap(map);
  }

  /** Reads a file. */
  public static Document read(Path file) {
    return parse(
        Encodings.decode(InputFiles.readAtMost(file, MAX_BYTES), file.toString()), file.toString());
  }

  /** Reads standard input, which is called {@code source} in errors. */
  public static Document fromStandardInput(String source) {
    try {
      byte[] bytes = System.in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException(source, "is over the limit of " + (MAX_BYTES >> 20) + " MB");
      }
      return parse(Encodings.decode(bytes, source), source);
    } catch (IOException e) {
      throw new InputException(source, "cannot be read: " + e.getMessage());
    }
  }

  /** Reads YAML or JSON text, called {@code source} in errors. */
  public static Document parse(String text, String source) {
    return new Document(text, source);
  }

  /** Applies {@code KEY=VALUE} changes in order, and returns this document. */
  public Document set(List<String> assignments) {
    for (String assignment : assignments) {
      int equals = assignment.indexOf('=');
      if (equals < 1) {
        throw new InputException(OVERRIDE + " " + assignment, "must be KEY=VALUE");
      }
      String key = assignment.substring(0, equals).strip().toLowerCase(Locale.ROOT);
      Object value =
          YamlReader.read(assignment.substring(equals + 1), OVERRIDE + " " + key, new HashMap<>());
      places.keySet().removeIf(path -> path.startsWith(key + "."));
      for (int dot = key.indexOf('.'); dot > 0; dot = key.indexOf('.', dot + 1)) {
        places.putIfAbsent(key.substring(0, dot), OVERRIDE);
      }
      places.put(key, OVERRIDE);
      tree = interpret(old -> Trees.with(old, key, value));
    }
    return this;
  }

  /** Runs a reader on the keys, and adds the file and line to any error that it throws. */
  public <T> T interpret(Function<Map<String, Object>, T> reader) {
    try {
      return reader.apply(tree);
    } catch (InputException e) {
      throw new InputException(placeOf(e.place()), String.valueOf(e.getMessage()));
    }
  }

  private String placeOf(String key) {
    String path = key;
    while (!places.containsKey(path) && path.contains(".")) {
      path = path.substring(0, path.lastIndexOf('.'));
    }
    return places.getOrDefault(path, source);
  }
}
