package dev.sortie.internal.plugin;

import dev.sortie.internal.study.RunResult;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an executor and its worker say to each other. Variants and planners go by their index. */
final class Messages {
  /** The worker has read the study. */
  static final String READY = "ready";

  /** The world of a {@link Run} is built. */
  static final String PLANNING = "planning";

  /** The planner of a {@link Run} has ended, and the check begins. */
  static final String CHECKING = "checking";

  private Messages() {}

  /** The first message. Answered by {@link #READY}. */
  record Start(String studyText, Map<String, byte[]> files) implements Serializable {}

  /** Loads a plug-in from one of some jars, and sets it up. Answered by a {@link SetUp}. */
  record Load(int variant, int planner, List<PluginFile> jars, int jar) implements Serializable {}

  /** Likewise for a program's planner, by its own name. */
  record Launch(int variant, int planner, String name, List<String> command)
      implements Serializable {}

  /**
   * Gives a planner other settings, and sets a loaded plug-in up again. Answered by a {@link
   * SetUp}.
   */
  record Adjust(int planner, Map<String, Object> settings) implements Serializable {}

  /** Makes a scenario ahead of its runs. Answered by {@link Features} or {@link Unmade}. */
  record Make(int variant, int scenario, boolean withFeatures) implements Serializable {}

  record Features(Map<String, Object> values) implements Serializable {}

  /** Why a scenario cannot be made. */
  record Unmade(String reason) implements Serializable {}

  /**
   * Answered by {@link Warmed} or {@link Unmade}.
   *
   * @param isConfined whether to keep to this very run, and not make up others like it
   */
  record WarmUp(int variant, int scenario, int planner, int repeat, boolean isConfined)
      implements Serializable {}

  record Warmed(int runs, boolean isStuck) implements Serializable {}

  /** Answered by {@link #PLANNING}, {@link #CHECKING} and {@link Ran}, or by {@link Unmade}. */
  record Run(
      int variant, int scenario, int planner, int repeat, @Nullable Map<String, Object> caseKeys)
      implements Serializable {}

  record Ran(RunResult result, boolean isStuck) implements Serializable {}
}
