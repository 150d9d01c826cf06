package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.study.Study;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What {@code study.json} holds: the study, and where its results came from. */
public final class Manifest {
  static final String FILE = "study.json";
  static final int FORMAT_VERSION = 2;

  private final Map<String, Object> keys;

  private Manifest(Map<String, Object> keys) {
    this.keys = keys;
  }

  /** Describes a study that is about to run, with its {@link #plugins} and {@link #pluginPaths}. */
  public static Manifest of(Study study, Map<String, Object> plugins, List<String> pluginPaths) {
    Map<String, Object> inputs = new LinkedHashMap<>();
    Map<String, Object> sources = new LinkedHashMap<>();
    for (DataFile file : study.files().sources().values()) {
      inputs.put(file.name(), InputFiles.sha256(file));
      sources.put(
          file.name(),
          Trees.map("path", study.files().absolute(file.name()), "copied", file.canBeCopied()));
    }
    study.files().contents().forEach((name, bytes) -> inputs.put(name, InputFiles.sha256(bytes)));
    return new Manifest(
        Trees.map(
            "format_version",
            FORMAT_VERSION,
            "study",
            study.resolved(),
            "inputs",
            inputs,
            "sources",
            sources,
            "read",
            study.files().accounts(),
            "plugins",
            plugins,
            "plugin_paths",
            pluginPaths,
            "passes",
            List.of()));
  }

  static Manifest parse(byte[] json, String file) {
    Map<?, ?> keys = Json.read(json, file);
    if (!(keys.get("format_version") instanceof Integer version)) {
      throw new InputException(file, "was not written by sortie");
    } else if (version > FORMAT_VERSION) {
      throw new InputException(file, "has format_version " + version + "; use a newer sortie");
    } else if (!(keys.get("study") instanceof Map)) {
      throw new InputException(file, "is damaged: it holds no study");
    }
    return new Manifest(Trees.copyMap(keys));
  }

  boolean isOlderFormat() {
    return keys.get("format_version") instanceof Integer version && version < FORMAT_VERSION;
  }

  /** The study's keys. */
  public Map<String, Object> study() {
    return section("study");
  }

  /** How far a study with {@code until} has come, and why it stopped. Empty for any other. */
  public Map<String, Object> until() {
    return section("until");
  }

  Manifest withUntil(Map<String, Object> until) {
    Map<String, Object> changed = new LinkedHashMap<>(keys);
    changed.put("until", until);
    return new Manifest(changed);
  }

  /** The SHA-256 of each data file, by the path that the study gives. */
  public Map<String, Object> inputs() {
    return section("inputs");
  }

  /** The account of each layer that came from a file. A folder of the first release has none. */
  public List<?> accounts() {
    return keys.get("read") instanceof List<?> accounts ? accounts : List.of();
  }

  /** The inputs that layers were cut from. The study needs only the cuts, which are inputs too. */
  Set<String> sources() {
    return section("sources").keySet();
  }

  /** Where an input was, if the folder keeps no copy of it. */
  Optional<String> leftInPlace(String input) {
    return section("sources").get(input) instanceof Map<?, ?> source
            && Boolean.FALSE.equals(source.get("copied"))
        ? Optional.of(String.valueOf(source.get("path")))
        : Optional.empty();
  }

  /** The SHA-256 of each plug-in. */
  public Map<String, Object> plugins() {
    return section("plugins");
  }

  /** Where the plug-ins' jars were, each after its label if it has one. */
  public List<String> pluginPaths() {
    return keys.get("plugin_paths") instanceof List<?> paths
        ? paths.stream().map(String::valueOf).toList()
        : List.of();
  }

  /** A record of each command that planned something, oldest first. */
  public List<Map<String, Object>> passes() {
    return keys.get("passes") instanceof List<?> passes
        ? passes.stream().map(pass -> Trees.copyMap((Map<?, ?>) pass)).toList()
        : List.of();
  }

  /** This study with earlier passes and a new one, whose build also stands at the top level. */
  public Manifest with(List<Map<String, Object>> earlier, Map<String, Object> pass) {
    Map<String, Object> changed = new LinkedHashMap<>(keys);
    changed.remove("passes");
    for (String key : List.of("version", "commit", "jvm", "spark", "cpus")) {
      changed.put(key, pass.get(key));
    }
    changed.put("passes", Stream.concat(earlier.stream(), Stream.of(pass)).toList());
    return new Manifest(changed);
  }

  /** Where a results folder keeps its copy of a data file. Some formats need the name kept. */
  public String copyOf(String input) {
    String hash = String.valueOf(inputs().get(input)).replaceAll("[^0-9a-f]", "");
    return "inputs/"
        + hash.substring(0, Math.min(12, hash.length()))
        + "/"
        + input.replaceFirst("(?s).*[/\\\\:]", "");
  }

  byte[] toBytes() {
    return (Json.write(keys, true) + "\n").getBytes(StandardCharsets.UTF_8);
  }

  private Map<String, Object> section(String key) {
    return keys.get(key) instanceof Map<?, ?> map ? Trees.copyMap(map) : Map.of();
  }
}
