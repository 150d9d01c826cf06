package dev.sortie.internal.report;

import static dev.sortie.internal.text.Shell.quote;

import java.util.Collection;
import java.util.stream.Collectors;

/** The shell command that plans a stored run again, from where the report was written. */
final class Replay {
  /** The launcher says how it was called. */
  private static final String LAUNCHER = System.getProperty("sortie.launcher", "./sortie");

  private Replay() {}

  /**
   * The command.
   *
   * @param variant empty if the study has no sweep
   * @param jars the names of the plug-ins that the planner may need
   */
  static String command(
      String folder,
      String variant,
      int scenario,
      int repeat,
      String planner,
      Collection<String> jars) {
    String file = "scenario-" + scenario + ".yaml";
    return quote(LAUNCHER)
        + " case "
        + quote(folder.startsWith("-") ? "./" + folder : folder)
        + option("--scenario", String.valueOf(scenario))
        + (repeat == 0 ? "" : option("--repeat", String.valueOf(repeat)))
        + (variant.isEmpty() ? "" : option("--variant", variant))
        + " > "
        + file
        + " && "
        + quote(LAUNCHER)
        + " plan "
        + file
        + option("--planner", planner)
        + jars.stream().map(jar -> option("--plugin", jar)).collect(Collectors.joining());
  }

  private static String option(String name, String value) {
    return " " + name + (value.startsWith("-") ? "=" : " ") + quote(value);
  }
}
