package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.plugin.WorkerCommand;
import dev.sortie.internal.text.Shell;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Writes a working planner and its study, to start from.")
final class NewCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A folder, which is made if need be.")
  private Path folder = Path.of("");

  @Option(
      names = "--language",
      paramLabel = "NAME",
      description = "python (the default), java or cpp.")
  private String language = "python";

  @Option(
      names = "--domain",
      paramLabel = "NAME",
      description = "multirotor (the default) or flight.")
  private String domain = "multirotor";

  /** A language's planner, what else it needs, and the file to give with --plugin. */
  private record Starter(String source, Map<String, String> more, String plugin) {}

  @Override
  public Integer call() {
    String from = "/templates/" + choice("--domain", domain, List.of("multirotor", "flight")) + "/";
    Starter starter = starter();
    Map<String, String> files = new LinkedHashMap<>();
    files.put(starter.source, resource(from + starter.source));
    files.put("study.yaml", resource(from + "study.yaml"));
    files.putAll(starter.more);
    String launcher = System.getProperty("sortie.launcher", "sortie");
    Path here = Path.of("");
    files.put(
        "README.md",
        "# my-rrt\n\nEdit `%s`. In this folder, these commands compare it with sortie's planners:\n\n```sh\n%s```\n"
            .formatted(
                starter.source,
                commands(
                    starter,
                    launcher.contains("/")
                        ? "" + Path.of(launcher).toAbsolutePath().normalize()
                        : launcher,
                    here)));
    write(files);
    err().println("Wrote " + String.join(", ", files.keySet()) + " in " + folder + ". Next:");
    out().print(commands(starter, launcher, folder));
    return 0;
  }

  private Starter starter() {
    return switch (choice(
        "--language", language.replace("++", "pp"), List.of("python", "java", "cpp"))) {
      case "python" -> new Starter("planner.py", Map.of(), "planner.py");
      case "java" ->
          new Starter(
              "MyRrt.java",
              Map.of(
                  "build",
                  resource("/templates/build-java")
                      .replace("@JAR@", Shell.quote(WorkerCommand.ownClassPath()))),
              "planner.jar");
      default ->
          new Starter(
              "planner.cpp",
              new TreeMap<>(
                  Map.of(
                      "build",
                      resource("/templates/build-cpp"),
                      "sortie.hpp",
                      resource("/cpp/sortie.hpp"))),
              "planner");
    };
  }

  private static String commands(Starter starter, String launcher, Path in) {
    // A bare name would be looked for on the PATH, and one with a dash taken for a flag.
    UnaryOperator<String> path =
        name -> Shell.quote("" + Path.of(".").resolve(in.normalize()).resolve(name));
    return (starter.more.containsKey("build") ? path.apply("build") + "\n" : "")
        + "%s run %s --plugin %s --out %s\n"
            .formatted(
                Shell.quote(launcher),
                path.apply("study.yaml"),
                path.apply(starter.plugin),
                path.apply("results"));
  }

  private void write(Map<String, String> files) {
    for (String name : files.keySet()) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(
            "" + folder.resolve(name), "is there already, so nothing was written");
      }
    }
    try {
      Files.createDirectories(folder.toAbsolutePath());
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = Files.writeString(folder.resolve(file.getKey()), file.getValue());
        if (file.getValue().startsWith("#!")) {
          Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
      }
    } catch (FileAlreadyExistsException e) {
      throw new InputException("" + folder, "is a file, not a folder");
    } catch (IOException e) {
      throw new InputException("" + folder, "cannot be written: " + e);
    }
  }
}
