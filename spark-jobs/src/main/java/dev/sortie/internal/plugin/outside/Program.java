package dev.sortie.internal.plugin.outside;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Python file or an executable given with {@code --plugin}, as it was when it was given. */
public final class Program implements Serializable {
  private static final long serialVersionUID = 1L;

  private static final int MAX_BYTES = 256 << 20;
  private static final String CLIENT = "python/sortie/_worker.py";

  /** It must also run where there is too old a Python for the rest. */
  private static final String BOOTSTRAP =
      """
      import sys
      if sys.version_info < (3, 8): sys.exit('sortie needs Python 3.8 or later')
      sys.path = [sys.argv[1]] + [folder for folder in sys.path if folder]
      from sortie._worker import main
      main(sys.argv[2])
      """;

  /** The first bytes of a script, and of Linux's and macOS's binaries, in hexadecimal. */
  private static final List<String> EXECUTABLE =
      List.of("2321", "7f454c46", "cffaedfe", "cafebabe");

  private final String file;

  /** The driver's interpreter; null for an executable. */
  private final @Nullable String python;

  /** The file and the modules that it imports from its folder, by their paths in that folder. */
  private final HashMap<String, byte[]> contents = new HashMap<>();

  /** Reads a file for which {@link #isOne} holds. */
  public Program(Path given) {
    Path path = given.toAbsolutePath().normalize();
    file = path.toString();
    add(List.of(name()));
    if (isPython(given)) {
      String wanted = wantedPython();
      python =
          find(wanted)
              .orElseThrow(
                  () ->
                      new InputException(
                          given.toString(),
                          "needs Python, and there is no program "
                              + wanted
                              + "; name an interpreter in SORTIE_PYTHON"));
    } else if (Files.isExecutable(path)) {
      python = null;
    } else {
      throw new InputException(given.toString(), "may not be executed; chmod +x would allow it");
    }
  }

  /** Whether a file is a Python file or an executable. */
  public static boolean isOne(Path file) {
    if (!Files.isRegularFile(file) || file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      String head = HexFormat.of().formatHex(in.readNBytes(4));
      return isPython(file) || EXECUTABLE.stream().anyMatch(head::startsWith);
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isPython(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".py");
  }

  private static String wantedPython() {
    return Stream.of("SORTIE_PYTHON", "PYSPARK_PYTHON")
        .map(System::getenv)
        .filter(name -> name != null && !name.isBlank())
        .findFirst()
        .orElse("python3");
  }

  /**
   * A command's absolute path, as a shell finds it. Links stay, since a virtual environment is one.
   */
  static Optional<String> find(String command) {
    String path = System.getenv().getOrDefault("PATH", "") + ":/usr/bin:/bin";
    return (command.contains("/") ? Stream.of("") : Arrays.stream(path.split(":", -1)))
        .map(folder -> Path.of(folder).resolve(command).toAbsolutePath())
        .filter(found -> Files.isRegularFile(found) && Files.isExecutable(found))
        .map(Path::toString)
        .findFirst();
  }

  /** Adds files of its folder to what is sent to executors. */
  void add(List<String> names) {
    for (String name : names) {
      Path beside = Path.of(file).resolveSibling(name);
      if (!beside.normalize().startsWith(Path.of(file).getParent())) {
        throw new InputException(file, "names a file outside its folder: " + name);
      }
      contents.computeIfAbsent(name, key -> InputFiles.readAtMost(beside, MAX_BYTES));
    }
  }

  /** Its absolute path where it was given. */
  public String file() {
    return file;
  }

  private String name() {
    return String.valueOf(Path.of(file).getFileName());
  }

  /** The driver's interpreter; null for an executable. */
  @Nullable String python() {
    return python;
  }

  /** One hash of all its files, whatever the first is named. */
  public String sha256() {
    List<String> hashes = contents.values().stream().map(InputFiles::sha256).sorted().toList();
    return hashes.size() == 1
        ? hashes.get(0)
        : InputFiles.sha256(String.join("", hashes).getBytes(StandardCharsets.UTF_8));
  }

  /** The command that starts it where it was given. */
  List<String> command() {
    return command(Path.of(file));
  }

  /**
   * The command that starts it on this machine. It runs in place, beside whatever else it reads, if
   * its files are there and unchanged. Otherwise it runs from a copy, in a folder of its own.
   */
  public synchronized List<String> command(Path scratch, String folder) throws IOException {
    if (isInPlace()) {
      return command();
    }
    Path copy = scratch.resolve(folder).resolve(name());
    if (!Files.exists(copy)) {
      for (Map.Entry<String, byte[]> part : contents.entrySet()) {
        Path path = copy.resolveSibling(part.getKey());
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        Files.write(path, part.getValue());
      }
      Files.setPosixFilePermissions(copy, PosixFilePermissions.fromString("rwx------"));
    }
    return command(copy.toAbsolutePath());
  }

  private boolean isInPlace() {
    try {
      for (Map.Entry<String, byte[]> part : contents.entrySet()) {
        Path path = Path.of(file).resolveSibling(part.getKey());
        if (!Arrays.equals(Files.readAllBytes(path), part.getValue())) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /**
   * An executor's own SORTIE_PYTHON comes first, and then the driver's interpreter if it is there.
   */
  private List<String> command(Path at) {
    if (python == null) {
      return List.of(at.toString());
    }
    boolean isSet = !System.getenv().getOrDefault("SORTIE_PYTHON", "").isBlank();
    String wanted = !isSet && find(python).isPresent() ? python : wantedPython();
    return List.of(
        find(wanted).orElse(wanted),
        "-u",
        "-X",
        "faulthandler",
        "-c",
        BOOTSTRAP,
        clientFolder(),
        at.toString());
  }

  /** Python imports from a folder inside a jar as it does from any other. */
  private static String clientFolder() {
    URL worker = Objects.requireNonNull(Program.class.getResource("/" + CLIENT), CLIENT);
    String path = URI.create(worker.toString().replaceFirst("^jar:", "")).getPath();
    return path.replaceFirst("!?/" + CLIENT + "$", "/python");
  }
}
