package dev.sortie.internal.plugin;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Remote;
import dev.sortie.internal.plugin.outside.Announcement;
import dev.sortie.internal.plugin.outside.OutsidePlanner;
import dev.sortie.internal.plugin.outside.Program;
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
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files given with {@code --plugin}: jars, and programs in other languages. */
public final class Plugins {
  private static final int MAX_BYTES = 256 << 20;

  private final Map<PluginFile, byte[]> contents = new LinkedHashMap<>();
  private final Map<PluginFile, Program> programs = new LinkedHashMap<>();
  private final Catalog catalog = Catalog.builtIn();

  /** Reads the files, each given as FILE or LABEL=FILE, and finds the planners in them. */
  public Plugins(List<String> arguments) {
    List<PluginPlanner<?, ?>> planners = new ArrayList<>();
    for (String argument : arguments) {
      PluginFile given = PluginFile.parse(argument).fetched();
      if (Program.isOne(Path.of(given.file()))) {
        planners.addAll(addProgram(given));
      } else {
        addJar(given);
      }
    }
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

  private void addJar(PluginFile given) {
    Path path = Path.of(given.file());
    byte[] bytes = InputFiles.readAtMost(path, MAX_BYTES);
    given.providerClasses();
    try {
      contents.put(
          new PluginFile(given.label(), "" + (Remote.isMirrored(path) ? path : path.toRealPath())),
          bytes);
    } catch (IOException e) {
      throw new InputException(given.file(), "cannot be read: " + e.getMessage());
    }
  }

  private List<PluginPlanner<?, ?>> addProgram(PluginFile given) {
    Program program = new Program(Path.of(given.file()));
    List<PluginPlanner<?, ?>> planners = new ArrayList<>();
    if (programs.putIfAbsent(new PluginFile(given.label(), program.file()), program) != null) {
      return planners;
    }
    List<String> domains = catalog.domains().stream().map(Domain::name).toList();
    for (Announcement planner : Announcement.of(program, given.file())) {
      int domain = domains.indexOf(planner.domain().toLowerCase(Locale.ROOT));
      if (domain < 0) {
        throw new InputException(
            given.file(),
            "the domain of %s must be %s, not %s"
                .formatted(
                    Text.show(planner.name()),
                    String.join(" or ", domains),
                    Text.show(planner.domain())));
      }
      planners.add(
          new PluginPlanner<>(
              given.qualify(planner.name()),
              new OutsidePlanner<>(catalog.domains().get(domain), planner, program),
              programs.size() - 1));
    }
    return planners;
  }

  private PluginFile fileOf(PluginPlanner<?, ?> planner) {
    boolean isProgram = planner.provider() instanceof OutsidePlanner;
    return (isProgram ? List.copyOf(programs.keySet()) : jars()).get(planner.file());
  }

  private String nameClash(PlannerProvider<?, ?> first, PluginPlanner<?, ?> second) {
    String name = second.provider().name();
    String file = fileOf(second).file();
    String clash = "two planners are named " + Text.show(second.name());
    if (!(first instanceof PluginPlanner<?, ?> plugin)) {
      return "%s, one built in and one in %s. Give the file a label, as in --plugin mine=%s, and call its planner mine/%s"
          .formatted(clash, file, file, name);
    } else if (fileOf(plugin).equals(fileOf(second))) {
      return clash + ", both in " + file + ". Make their names differ";
    }
    return "%s. Give each file a label of its own, as in --plugin before=%s --plugin after=%s, and call the planners before/%s and after/%s"
        .formatted(clash, fileOf(plugin).file(), file, name, name);
  }

  /** Says where a planner could get a class from either of two jars, in which it differs. */
  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>();
    for (PluginFile own : jars()) {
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
      Map<String, Map.Entry<PluginFile, Long>> seen = new HashMap<>();
      for (PluginFile library : JarLoader.searchPath(jars(), own)) {
        if (library.providerClasses().isEmpty()) {
          clash(library, ownClasses, seen).ifPresent(warnings::add);
        }
      }
    }
    return warnings.stream().map(Remote::shown).toList();
  }

  private static Optional<String> clash(
      PluginFile library, Set<String> ownClasses, Map<String, Map.Entry<PluginFile, Long>> seen) {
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

  /** sortie's planners and the plug-ins'. */
  public Catalog catalog() {
    return catalog;
  }

  /** The jars, by their absolute paths. */
  public List<PluginFile> jars() {
    return List.copyOf(contents.keySet());
  }

  /** The jars' bytes, to send to executors. */
  public List<byte[]> contents() {
    return List.copyOf(contents.values());
  }

  /** The programs, to send to executors. */
  public List<Program> programs() {
    return List.copyOf(programs.values());
  }

  /** The values of {@code --plugin} that give these files from any folder. */
  public List<String> arguments() {
    return Stream.concat(jars().stream(), programs.keySet().stream())
        .map(file -> Remote.shown(file.argument()))
        .toList();
  }

  /** The SHA-256 of each file by its name, and again by the name of each planner used. */
  public Map<String, Object> hashes(Study study) {
    Map<PluginFile, String> byFile = new LinkedHashMap<>();
    contents.forEach((jar, bytes) -> byFile.put(jar, InputFiles.sha256(bytes)));
    programs.forEach((file, program) -> byFile.put(file, program.sha256()));
    Map<String, Object> hashes = new TreeMap<>();
    byFile.forEach(
        (file, hash) -> hashes.put(file.qualify("" + Path.of(file.file()).getFileName()), hash));
    for (Variant variant : study.variants()) {
      for (PlannerEntry entry : variant.planners()) {
        if (entry.provider() instanceof PluginPlanner<?, ?> planner) {
          hashes.put(planner.name(), Objects.requireNonNull(byFile.get(fileOf(planner))));
        }
      }
    }
    return hashes;
  }
}
