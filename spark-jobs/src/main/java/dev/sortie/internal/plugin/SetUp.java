package dev.sortie.internal.plugin;

import dev.sortie.api.Status;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.study.RunResult;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a plug-in's set-up took.
 *
 * @param fault why it failed; null if it did not
 */
public record SetUp(double cpuMs, double wallMs, @Nullable String fault) implements Serializable {
  /** The result of every run of a planner whose set-up failed. */
  public RunResult failure() {
    return RunResult.failed(
        Status.ERROR, "its set-up failed: " + fault, RunResult.Effort.uncounted(0));
  }

  /** By the names that the runs table gives them. */
  public Map<String, Object> columns() {
    return Trees.map("setup_cpu_ms", cpuMs, "setup_wall_ms", wallMs);
  }
}
