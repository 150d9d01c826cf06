package dev.sortie.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of commands that read a study or a case. */
final class StudyOptions {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a key. KEY is a dotted path and VALUE is YAML. Repeatable.")
  List<String> changes = new ArrayList<>();

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description = "Adds a jar's planners. Repeatable.")
  List<Path> jars = new ArrayList<>();
}
