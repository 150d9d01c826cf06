package dev.sortie.internal.reference;

import static dev.sortie.internal.input.Trees.map;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes the JSON Schema of study and case files, in draft 7, which every editor reads. */
final class Schema {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int LONGEST_LINE = 150;

  private final Map<String, Object> definitions = new LinkedHashMap<>();

  /** From each domain's keys, the default domain first. */
  Schema(Map<String, Probes> domains) {
    for (String kind : List.of("study", "case")) {
      List<Object> byDomain = new ArrayList<>();
      for (String domain : domains.keySet()) {
        Map<String, Object> test = named("domain", domain);
        if (byDomain.isEmpty()) {
          test.remove("required");
        }
        byDomain.add(map("if", test, "then", ref(domain + "-" + kind)));
      }
      definitions.put(
          kind,
          map(
              "type",
              "object",
              "required",
              kind.equals("study") ? List.of("planners") : List.of("start", "goal"),
              "properties",
              map("domain", map("enum", List.copyOf(domains.keySet()))),
              "allOf",
              byDomain));
    }
    domains.forEach(this::define);
  }

  private void define(String domain, Probes keys) {
    Map<String, Object> planners = map("type", "array", "items", ref(domain + "-planner"));
    Map<String, Object> ofCase = keys.oneCase.properties();
    ofCase.put("planners", planners);
    Map<String, Object> listed = new TreeMap<>(map("name", map()));
    ofCase.keySet().forEach(key -> listed.put(key, ref(domain + "-case/properties/" + key)));
    Map<String, Object> ofStudy = keys.study.properties();
    ofStudy.put("planners", planners);
    ofStudy.replaceAll((key, schema) -> schema.equals(ofCase.get(key)) ? listed.get(key) : schema);
    ofStudy.put("cases", map("type", "array", "items", closed(listed)));
    definitions.put(domain + "-study", closed(ofStudy));
    definitions.put(domain + "-case", closed(ofCase));
    definitions.put(domain + "-planner", planner(keys.planners));
  }

  /** A name, or a mapping. That of a plug-in may hold any settings. */
  private static Map<String, Object> planner(Map<String, KeyTree> builtIn) {
    Map<String, Object> names = map("examples", List.copyOf(builtIn.keySet()));
    List<Object> settings = new ArrayList<>();
    builtIn.forEach(
        (name, keys) -> {
          Map<String, Object> byName = named("name", name);
          byName.put("not", map("required", List.of("use")));
          Map<String, Object> own = keys.properties();
          own.putAll(map("name", map(), "use", map()));
          settings.add(
              map("if", map("anyOf", List.of(named("use", name), byName)), "then", closed(own)));
        });
    Map<String, Object> schema = map("type", List.of("string", "object"));
    schema.putAll(names);
    schema.putAll(map("properties", map("name", names, "use", names), "allOf", settings));
    return schema;
  }

  private static Map<String, Object> named(String key, String value) {
    return map("required", List.of(key), "properties", map(key, map("const", value)));
  }

  private static Map<String, Object> closed(Map<String, Object> properties) {
    return map("additionalProperties", false, "properties", properties);
  }

  private static Map<String, Object> ref(String definition) {
    return map("$ref", "#/definitions/" + definition);
  }

  String text() {
    Map<String, Object> root =
        map(
            "$schema",
            "http://json-schema.org/draft-07/schema#",
            "allOf",
            List.of(ref("study")),
            "definitions",
            definitions);
    try {
      DefaultIndenter lines = new DefaultIndenter(" ", "\n");
      DefaultPrettyPrinter printer =
          new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines);
      return JSON.writer(printer).writeValueAsString(folded(root)) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Puts what is short on one line. */
  private static Object folded(Object value) throws JsonProcessingException {
    String line = JSON.writeValueAsString(value);
    if (line.length() > LONGEST_LINE && value instanceof Map<?, ?> keys) {
      Map<Object, Object> folded = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : keys.entrySet()) {
        folded.put(entry.getKey(), folded(entry.getValue()));
      }
      return folded;
    } else if (line.length() > LONGEST_LINE && value instanceof List<?> items) {
      List<Object> folded = new ArrayList<>();
      for (Object item : items) {
        folded.add(folded(item));
      }
      return folded;
    }
    return new RawValue(line);
  }
}
