package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Remote;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The studies and cases packaged in the jar. Each folder's {@code index.txt} lists its own. */
public enum Bundled {
  STUDIES("studies", "study"),
  CASES("cases", "case");

  private final String folder;
  private final String noun;

  /** A parsed file, and where the files that it names are. */
  record Source(Document document, InputFiles files) {}

  Bundled(String folder, String noun) {
    this.folder = folder;
    this.noun = noun;
  }

  /** The bundled names. */
  public List<String> names() {
    return resource("index.txt").lines().toList();
  }

  /** What a bundled file is for: its opening comment. */
  public String description(String name) {
    return resource(name + ".yaml").lines().findFirst().orElse("").replaceFirst("^# *", "");
  }

  /**
   * A file if there is one at that path, and otherwise the bundled one of that name. A dash is
   * standard input.
   */
  Source find(String source) {
    if (source.equals("-")) {
      return new Source(Document.fromStandardInput(noun), InputFiles.onDisk(Path.of("")));
    }
    Path file = Remote.fetch(source);
    String name = source.toLowerCase(Locale.ROOT);
    if (!Files.isRegularFile(file) && names().contains(name)) {
      return new Source(
          Document.parse(resource(name + ".yaml"), name), InputFiles.onDisk(Path.of("")));
    } else if (!Files.exists(file) && !source.contains("/") && !source.contains(".")) {
      throw new InputException(
          source, "no such file or bundled " + noun + Text.suggest(name, names()));
    }
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    return new Source(Document.read(file), InputFiles.onDisk(folder));
  }

  private String resource(String name) {
    try (InputStream in = Bundled.class.getResourceAsStream("/" + folder + "/" + name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
