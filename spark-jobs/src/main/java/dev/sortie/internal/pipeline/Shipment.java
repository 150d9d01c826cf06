package dev.sortie.internal.pipeline;

import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.store.Json;
import dev.sortie.internal.study.Study;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** All that an executor needs, broadcast once. A plain class, since Kryo cannot fill a record. */
final class Shipment {
  final String id = UUID.randomUUID().toString();
  final String studyText;
  final Map<String, byte[]> files;
  final List<byte[]> jars;

  Shipment(Study study, Plugins plugins) {
    studyText = Json.write(study.resolved(), false);
    files = new HashMap<>(study.files().contents());
    jars = new ArrayList<>(plugins.contents());
  }
}
