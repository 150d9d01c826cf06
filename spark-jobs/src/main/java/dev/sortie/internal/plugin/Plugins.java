package dev.sortie.internal.plugin;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.PluginPlanner;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The jars given with {@code --plugin}. */
public final class Plugins {
  private static final int MAX_BYTES = 256 << 20;

  private final Map<PluginJar, byte[]> contents = new LinkedHashMap<>();
  private final Catalog catalog = Catalog.builtIn();

  /** Reads the jars, each given as FILE or LABEL=FILE, and finds the planners in them. */
  public Plugins(List<String> arguments) {
    for (String argument : arguments) {
      PluginJar given = PluginJar.parse(argument);
      byte[] bytes = InputFiles.readAtMost(Path.of(given.file()), MAX_BYTES);
      given.providerClasses();
      try {
        contents.put(new PluginJar(given.label(), "" + Path.of(given.file()).toRealPath()), bytes);
      } catch (IOException e) {
        throw new InputException(given.file(), "cannot be read: " + e.getMessage());
      }
    }
    List<PluginPlanner<?, ?>> planners = new ArrayList<>();
    for (int jar = 0; jar < contents.size(); jar++) {
      planners.addAll(JarLoader.planners(jars(), jar));
    }
    if (!arguments.isEmpty() && planners.isEmpty()) {
      throw new InputException(
          arguments.get(0),
          "offers no planner; name its class in META-INF/services/"
              + PlannerProvider.class.getName());
    }
    for (PluginPlanner<?, ?> planner : planners) {
      Optional<PlannerProvider<?, ?>> other = catalog.add(planner);
      if (other.isPresent()) {
        throw new InputException("--plugin", nameClash(other.get(), planner));
      }
    }
  }

  private String nameClash(PlannerProvider<?, ?> first, PluginPlanner<?, ?> second) {
    String name = second.provider().name();
    String file = jars().get(second.jar()).file();
    String clash = "two planners are named " + Text.show(second.name());
    if (!(first instanceof PluginPlanner<?, ?> plugin)) {
      return "%s, one built in and one in %s. Give the jar a label, as in --plugin mine=%s, and call its planner mine/%s"
          .formatted(clash, file, file, name);
    } else if (plugin.jar() == second.jar()) {
      return clash + ", both in " + file + ". Make their name() methods differ";
    }
    return "%s. Give each jar a label of its own, as in --plugin before=%s --plugin after=%s, and call the planners before/%s and after/%s"
        .formatted(clash, jars().get(plugin.jar()).file(), file, name, name);
  }

  /** Says where a planner could get a class from either of two jars, in which it differs. */
  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>();
    for (PluginJar own : jars()) {
      own.changedSortieClass()
          .map(
              name ->
                  "%s holds its own version of %s, and planners get sortie's instead. To compare a changed copy of sortie's code, move it out of the package dev.sortie."
                      .formatted(own.file(), name))
          .ifPresent(warnings::add);
      if (own.providerClasses().isEmpty()) {
        continue;
      }
      Set<String> ownClasses = own.classChecksums().keySet();
      Map<String, Map.Entry<PluginJar, Long>> seen = new HashMap<>();
      for (PluginJar library : JarLoader.searchPath(jars(), own)) {
        if (library.providerClasses().isEmpty()) {
          clash(library, ownClasses, seen).ifPresent(warnings::add);
        }
      }
    }
    return List.copyOf(warnings);
  }

  private static Optional<String> clash(
      PluginJar library, Set<String> ownClasses, Map<String, Map.Entry<PluginJar, Long>> seen) {
    Optional<String> found = Optional.empty();
    for (Map.Entry<String, Long> type : library.classChecksums().entrySet()) {
      var first = seen.computeIfAbsent(type.getKey(), key -> Map.entry(library, type.getValue()));
      if (found.isEmpty()
          && !first.getValue().equals(type.getValue())
          && first.getKey().label().equals(library.label())
          && !ownClasses.contains(type.getKey())) {
        found =
            Optional.of(
                "%s and %s hold different versions of %s, and planners get the first. To give a library to one plug-in alone, give both the same label: --plugin LABEL=JAR."
                    .formatted(first.getKey().file(), library.file(), type.getKey()));
      }
    }
    return found;
  }

  /** sortie's planners and the jars'. */
  public Catalog catalog() {
    return catalog;
  }

  /** The jars, by their absolute paths. */
  public List<PluginJar> jars() {
    return List.copyOf(contents.keySet());
  }

  /** The jars' bytes, to send to executors. */
  public List<byte[]> contents() {
    return List.copyOf(contents.values());
  }

  /** The values of {@code --plugin} that give these jars from any folder. */
  public List<String> arguments() {
    return jars().stream().map(PluginJar::argument).toList();
  }

  /** The SHA-256 of each jar by its file's name, and again by the name of each planner used. */
  public Map<String, Object> hashes(Study study) {
    Map<String, Object> hashes = new TreeMap<>();
    for (Variant variant : study.variants()) {
      for (PlannerEntry entry : variant.planners()) {
        if (entry.provider() instanceof PluginPlanner<?, ?> planner) {
          hashes.computeIfAbsent(
              planner.name(), name -> InputFiles.sha256(contents().get(planner.jar())));
        }
      }
    }
    contents.forEach(
        (jar, bytes) ->
            hashes.put(
                jar.qualify("" + Path.of(jar.file()).getFileName()), InputFiles.sha256(bytes)));
    return hashes;
  }
}
