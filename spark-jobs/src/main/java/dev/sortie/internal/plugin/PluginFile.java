package dev.sortie.internal.plugin;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.internal.input.Encodings;
import dev.sortie.internal.input.Remote;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;

/**
 * A file given with {@code --plugin}, and what it holds if it is a jar.
 *
 * @param label what its planners' names begin with; empty for none
 */
public record PluginFile(String label, String file) implements Serializable {
  private static final Pattern LABELLED =
      Pattern.compile("([\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*)=(.+)");
  private static final String SERVICES = "META-INF/services/" + PlannerProvider.class.getName();

  /** Reads FILE or LABEL=FILE. A file whose own name holds the sign is just a file. */
  static PluginFile parse(String argument) {
    Matcher labelled = LABELLED.matcher(argument);
    if (!labelled.matches() || Files.exists(Path.of(argument))) {
      return new PluginFile("", argument);
    }
    // Not every shell expands a tilde after the sign.
    String home = Matcher.quoteReplacement(System.getProperty("user.home") + "/");
    return new PluginFile(labelled.group(1), labelled.group(2).replaceFirst("^~/", home));
  }

  /** The same on a local disk. A Python file comes with the modules and packages beside it. */
  PluginFile fetched() {
    if (!Remote.isUrl(file)) {
      return this;
    }
    Path path = Remote.fetch(file);
    if (Remote.isMirrored(path) && Files.isRegularFile(path)) {
      if (file.toLowerCase(Locale.ROOT).endsWith(".py")) {
        fetchModules(path.resolveSibling(""), true);
      } else if (!path.toFile().setExecutable(true)) {
        throw new InputException(file, "cannot be made executable in the temporary folder");
      }
    }
    return new PluginFile(label, path.toString());
  }

  private static void fetchModules(Path folder, boolean isTop) {
    List<String> names = Remote.list(folder);
    for (String name : isTop || names.contains("__init__.py") ? names : List.<String>of()) {
      if (name.matches("\\w+/")) {
        fetchModules(folder.resolve(name), false);
      } else if (name.matches(".*\\.(py|so)")) {
        Remote.fetch(folder, "./" + name);
      }
    }
  }

  /** The value of {@code --plugin} that gives this jar. */
  String argument() {
    return label.isEmpty() ? file : label + "=" + file;
  }

  /** What a study file calls one of its planners. */
  String qualify(String planner) {
    return label.isEmpty() ? planner : label + "/" + planner;
  }

  /** The classes that it names as planners. A library names none. */
  List<String> providerClasses() {
    try (JarFile jar = new JarFile(file)) {
      ZipEntry services = jar.getEntry(SERVICES);
      byte[] text =
          services == null ? new byte[0] : jar.getInputStream(services).readNBytes(1 << 20);
      return Encodings.decode(text)
          .lines()
          .map(line -> line.replaceFirst("#.*", "").strip())
          .filter(line -> !line.isEmpty())
          .distinct()
          .toList();
    } catch (IOException e) {
      throw new InputException(
          file,
          file.matches("(?i).*\\.(c|cc|cpp|cxx|java)")
              ? "is source code; build it, and give what that makes"
              : "is not a jar, a .py file or an executable: " + e.getMessage());
    }
  }

  /** A class of sortie's of which it holds another version. */
  Optional<String> changedSortieClass() {
    for (Map.Entry<String, Long> type : classChecksums().entrySet()) {
      String name = type.getKey();
      try (InputStream own =
          name.startsWith("dev/sortie/")
              ? PluginFile.class.getResourceAsStream("/" + name)
              : null) {
        if (own != null) {
          CRC32 checksum = new CRC32();
          checksum.update(own.readAllBytes());
          if (checksum.getValue() != type.getValue()) {
            return Optional.of(name);
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return Optional.empty();
  }

  /** The checksum of each of its classes, by the name of its entry. */
  Map<String, Long> classChecksums() {
    try (JarFile jar = new JarFile(file)) {
      return jar.stream()
          .filter(entry -> entry.getName().endsWith(".class"))
          .filter(entry -> !entry.getName().endsWith("-info.class"))
          .collect(
              Collectors.toMap(
                  ZipEntry::getName, ZipEntry::getCrc, (first, next) -> first, TreeMap::new));
    } catch (IOException e) {
      throw new InputException(file, "is not a jar: " + e.getMessage());
    }
  }
}
