package dev.sortie.internal.export;

import dev.sortie.api.Status;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.RunRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.PrintWriter;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The runs as one experiment in the log format of OMPL's benchmarks. With a sweep, each planner of
 * each variant is a planner of the log.
 */
public final class OmplLog {
  /** OMPL's own codes, so that a database can hold both kinds of run. */
  private static final String STATUSES =
      "status|Unknown status|Invalid start|Invalid goal|Unrecognized goal type|Timeout"
          + "|Approximate solution|Exact solution|Crash|Abort|Infeasible";

  private static final List<String> PROPERTIES =
      List.of(
          "time REAL",
          "solved BOOLEAN",
          "status ENUM",
          "memory REAL",
          "best cost REAL",
          "graph states INTEGER",
          "expansions INTEGER",
          "scenario INTEGER",
          "world INTEGER");

  private static final int MOST_MEASURES = 1000;

  private OmplLog() {}

  /** Writes the log of some of a study's variants. */
  public static void write(PrintWriter out, Results results, Study study, List<Variant> variants) {
    List<String> columns = new ArrayList<>(Table.measures(study.domain()));
    columns.addAll(List.of("repeat", "seed", "cut_off", "timing_method"));
    List<String> measures = Table.measures(study.domain());
    Map<String, String> own = ownMeasures(results);
    Map<List<?>, Map<Long, String>> lines = new HashMap<>();
    results.read(
        Table.RUNS,
        run ->
            lines
                .computeIfAbsent(List.of(run.variant(), run.planner()), key -> new TreeMap<>())
                .put(order(run), line(run, measures, own.keySet())));
    header(out, study, variants, results.manifest().passes());
    for (Variant variant : variants) {
      for (PlannerEntry planner : variant.planners()) {
        print(out, planner.name() + (variants.size() > 1 ? " [" + variant.name() + "]" : ""));
        Map<String, Object> settings = new TreeMap<>(planner.settings());
        settings.put("use", planner.provider().name());
        print(out, settings.size() + " common properties");
        settings.forEach((key, value) -> print(out, key + " = " + YamlWriter.inline(value)));
        print(out, PROPERTIES.size() + columns.size() + own.size() + " properties for each run");
        PROPERTIES.forEach(property -> print(out, property));
        Stream.concat(columns.stream(), own.values().stream())
            .forEach(measure -> print(out, measure + " REAL"));
        Map<Long, String> runs =
            lines.getOrDefault(List.of(variant.name(), planner.name()), Map.of());
        print(out, runs.size() + " runs");
        runs.values().forEach(line -> print(out, line));
        print(out, ".");
      }
    }
  }

  /**
   * The property for each of the plug-ins' measures. OMPL's reader puts it into SQL unquoted, as a
   * column's name, so it holds only letters, digits and underscores.
   */
  private static Map<String, String> ownMeasures(Results results) {
    Set<String> names = new TreeSet<>();
    results.read(Table.RUNS, run -> names.addAll(reported(run).keySet()));
    Map<String, String> properties = new LinkedHashMap<>();
    // Single numbers come first, since a table of SQLite has room for only so many columns.
    for (String name :
        names.stream()
            .sorted(Comparator.comparing(n -> n.endsWith("]")))
            .limit(MOST_MEASURES)
            .toList()) {
      String property = "measure_" + plain(name.toLowerCase(Locale.ROOT));
      while (properties.containsValue(property)) {
        property += "_";
      }
      properties.put(name, property);
    }
    return properties;
  }

  private static String plain(String name) {
    return name.codePoints()
        .mapToObj(c -> c < 128 ? Character.toString(c) : "u" + Integer.toHexString(c))
        .collect(Collectors.joining())
        .replaceAll("[^a-z0-9]+", "_");
  }

  private static Map<String, Double> reported(RunRow run) {
    return Objects.requireNonNullElse(run.measures(), Map.of());
  }

  private static long order(RunRow run) {
    return (long) run.scenario() << 32 | run.repeat();
  }

  private static void header(
      PrintWriter out, Study study, List<Variant> variants, List<Map<String, Object>> passes) {
    Map<String, Object> first = passes.isEmpty() ? Map.of() : passes.get(0);
    Variant variant = variants.get(0);
    double seconds =
        passes.stream()
            .mapToDouble(pass -> pass.get("wall_s") instanceof Number n ? n.doubleValue() : 0)
            .sum();
    print(out, "sortie version " + first.getOrDefault("version", "unknown"));
    // The reader keeps only the last word of the name.
    print(
        out,
        "Experiment "
            + ("_" + study.name()).replaceAll("(?U)\\s+", "_").replaceFirst("^_(.)", "$1"));
    print(out, "Running on spark");
    String started = first.getOrDefault("started_utc", Instant.EPOCH).toString();
    print(out, "Starting at " + started.replace('T', ' ').substring(0, 19));
    print(out, "<<<|");
    print(out, Json.write(study.resolved(), false));
    print(out, "|>>>");
    print(out, variant.seed() + " is the random seed");
    print(out, variant.limits().seconds() + " seconds per run");
    print(out, variant.limits().memoryMb() + " MB per run");
    print(out, variant.runs() + " runs per planner");
    print(out, seconds + " seconds spent to collect the data");
    print(out, "1 enum type");
    print(out, STATUSES);
    print(out, variants.stream().mapToInt(each -> each.planners().size()).sum() + " planners");
  }

  private static String line(RunRow run, List<String> measures, Set<String> own) {
    Status status = run.status();
    int code =
        switch (status) {
          case SOLVED -> 6;
          case NO_ROUTE -> 9;
          case TIME_LIMIT -> 4;
          case EXPANSION_LIMIT, MEMORY_LIMIT -> 8;
          case INVALID_ROUTE, ERROR -> 7;
        };
    List<@Nullable Object> values = new ArrayList<>();
    Collections.addAll(
        values,
        run.cpuMs() / 1000,
        status == Status.SOLVED,
        code,
        run.peakBytes() == null ? null : run.peakBytes() / 1048576.0,
        run.cost(),
        run.generated(),
        run.expansions(),
        run.scenario(),
        run.world());
    measures.forEach(name -> values.add(run.own().get(name)));
    Collections.addAll(
        values, run.repeat(), run.seed(), run.cutOffBy() != null, run.timing().timingMethod());
    own.forEach(name -> values.add(reported(run).get(name)));
    return values.stream()
        .map(value -> value instanceof Boolean flag ? (Object) (flag ? 1 : 0) : value)
        .map(
            value ->
                value instanceof Number n && Double.isFinite(n.doubleValue()) ? n + "; " : "; ")
        .collect(Collectors.joining());
  }

  /** The reader counts lines, so no text may add one. */
  private static void print(PrintWriter out, String line) {
    out.print(line.replaceAll("\\R", " ") + "\n");
  }
}
