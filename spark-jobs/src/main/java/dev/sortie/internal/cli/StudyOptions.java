package dev.sortie.internal.cli;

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
      paramLabel = "[LABEL=]FILE",
      description =
          "Adds the planners of a jar, a .py file or an executable, as LABEL/NAME if it has a label. Repeatable.")
  List<String> plugins = new ArrayList<>();
}
