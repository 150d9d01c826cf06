package dev.sortie.internal.pipeline;

import dev.sortie.api.PlannerProvider;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.plugin.outside.OutsidePlanner;
import dev.sortie.internal.plugin.outside.Program;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.results.Staging;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.PluginPlanner;
import dev.sortie.internal.study.Study;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** All that an executor needs, broadcast once. */
@SuppressWarnings("serial") // Its lists and maps are the JDK's.
final class Shipment implements Serializable {
  private static final long serialVersionUID = 1L;

  final String id = UUID.randomUUID().toString();
  final Staging.Address staging;
  final String studyText;
  final Map<String, byte[]> files;
  final List<byte[]> jars;

  final List<String> labels = new ArrayList<>();

  final List<Program> programs;

  /** The index of each plug-in planner's jar or program, by the name that the study calls it. */
  private final Map<String, Integer> fileByPlanner = new HashMap<>();

  /** Likewise what each program calls its planners. */
  final Map<String, String> outsideNames = new HashMap<>();

  Shipment(Study study, Plugins plugins, Staging.Address staging) {
    this.staging = staging;
    studyText = Json.write(study.resolved(), false);
    files = new HashMap<>(study.files().contents());
    jars = new ArrayList<>(plugins.contents());
    programs = new ArrayList<>(plugins.programs());
    plugins.jars().forEach(jar -> labels.add(jar.label()));
    for (PlannerProvider<?, ?> planner : plugins.catalog().planners(study.domain())) {
      if (planner instanceof PluginPlanner<?, ?> plugin) {
        fileByPlanner.put(plugin.name(), plugin.file());
        if (plugin.provider() instanceof OutsidePlanner<?, ?> outside) {
          outsideNames.put(plugin.name(), outside.name());
        }
      }
    }
  }

  int fileOf(PlannerEntry entry) {
    return Objects.requireNonNull(fileByPlanner.get(entry.provider().name()));
  }

  long filesMb() {
    return files.values().stream().mapToLong(bytes -> bytes.length).sum() >> 20;
  }
}
