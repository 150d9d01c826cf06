package dev.sortie.internal.report;

import dev.sortie.api.Status;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.results.Build;
import dev.sortie.internal.results.Look;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Until;
import dev.sortie.internal.study.Variant;
import dev.sortie.internal.units.Units;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;

/** Writes a results folder's report, from its tables. Its size does not grow with the runs. */
public final class Report {

  /** Each planner of each variant that is shown in full adds up to 20 kB. */
  private static final int MOST_PLANNERS_IN_FULL = 200;

  private static final long MOST_RUNS_DRAWN = 2_000_000;
  private static final long MOST_DATA_BYTES = 8_000_000;
  private static final long MOST_SCENE_BYTES = 3_000_000;

  private final Results results;
  private final StoredStudy stored;
  private final Beside beside;
  private final Function<Findings, List<String>> warnings;

  /** Reads the statistics, or works them out if the study is not finished. */
  public Report(Results results, Function<Findings, List<String>> warnings) {
    this.results = results;
    this.stored = StoredStudy.read(results);
    this.beside = new Beside(results, stored);
    this.warnings = warnings;
  }

  /** The names of the variants. */
  public List<String> variants() {
    return List.copyOf(stored.variants().keySet());
  }

  /** Writes the page, which opens at the variant with an index. */
  public void write(int first) {
    Map<String, Object> study = results.manifest().study();
    Map<String, Object> data =
        Trees.map(
            "name",
            String.valueOf(study.get("name")),
            "domain",
            String.valueOf(study.get("domain")));
    List<String> planners =
        variants().stream().flatMap(name -> planners(name).stream()).distinct().toList();
    List<?> settings = SweepEffects.settings(study);
    data.put("notices", stored.notices());
    data.put("until", stored.study().flatMap(Study::until).map(this::until).orElse(null));
    data.put("planners", planners);
    data.put("statuses", Arrays.stream(Status.values()).map(Status::label).toList());
    data.put("settings", settings);
    data.put("sweep", SweepEffects.estimates(stored.variants().values(), planners));
    data.put("source", beside.source());
    data.put("claims", beside.claims());
    data.put("passes", results.manifest().passes());
    data.put("read", results.manifest().accounts());
    data.put("inputs", results.manifest().inputs());
    data.put("plugins", results.manifest().plugins());
    data.put("study", YamlWriter.write(study));
    data.put("writer", "sortie " + Build.version());
    addVariants(data, first);
    String html = Page.html(String.valueOf(study.get("name")), "report.js", data);
    results.publish(Results.REPORT, html.getBytes(StandardCharsets.UTF_8));
  }

  private Map<String, Object> until(Until until) {
    Map<String, Object> keys = results.manifest().until();
    keys.putAll(
        Trees.map(
            "planner",
            until.planner(),
            "metric",
            until.metric().label(),
            "within",
            until.within()));
    keys.put(
        "conclusion", Look.conclusion(results.manifest(), until).orElse("It has not stopped yet."));
    return keys;
  }

  private List<String> planners(String variant) {
    return findings(variant).summary().stream().map(SummaryRow::planner).toList();
  }

  private Findings findings(String variant) {
    return Objects.requireNonNull(stored.variants().get(variant));
  }

  private void addVariants(Map<String, Object> data, int first) {
    List<String> names = variants();
    Map<String, Findings> chosen = new LinkedHashMap<>();
    int planners = 0;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get((first + i) % names.size());
      if (planners + planners(name).size() > MOST_PLANNERS_IN_FULL) {
        break;
      }
      planners += planners(name).size();
      chosen.put(name, findings(name));
    }
    Map<String, VariantRuns> variants =
        VariantRuns.read(results, chosen, MOST_RUNS_DRAWN / Math.max(1, planners));
    Map<String, Map<String, Object>> anytime = AnytimeCurves.read(results, variants);
    List<Map<String, Object>> shown = new ArrayList<>();
    Exhibits exhibits = new Exhibits(results, stored);
    for (VariantRuns runs : variants.values()) {
      Map<String, Object> keys = variant(runs);
      keys.put("index", names.indexOf(runs.name));
      keys.put("anytime", anytime.get(runs.name));
      keys.putAll(exhibits.add(runs));
      shown.add(keys);
    }
    data.put("variants", shown);
    long usedBytes = Page.json(data).getBytes(StandardCharsets.UTF_8).length;
    exhibits.addScenes(Math.min(MOST_SCENE_BYTES, MOST_DATA_BYTES - usedBytes));
  }

  private Map<String, Object> variant(VariantRuns runs) {
    Findings findings = findings(runs.name);
    long worlds = Arrays.stream(runs.worlds).distinct().count();
    boolean isFixedMap = stored.variant(runs.name).map(Variant::isFixedMap).orElse(worlds == 1);
    Map<String, Object> keys = Trees.map("name", runs.name, "planners", runs.planners);
    long scenarios =
        findings.summary().stream().mapToLong(SummaryRow::runs).max().orElse(0) / runs.repeats;
    int drawn = runs.scenarios.length / runs.repeats;
    List<String> cautions = new ArrayList<>(scenarios == 0 ? List.of() : warnings.apply(findings));
    if (scenarios > drawn) {
      cautions.add(
          String.format(
              Locale.ROOT,
              "curves, bins and worst scenarios cover the first %,d scenarios alone.",
              drawn));
      worlds =
          stored
              .variant(runs.name)
              .map(all -> (scenarios - 1) / all.pairsPerWorld() + 1)
              .orElse(worlds);
    }
    keys.put("scenarios", scenarios);
    keys.put("worlds", worlds);
    keys.put("repeats", runs.repeats);
    keys.put("conclusion", new Conclusion(findings).keys());
    keys.put("warnings", cautions);
    Units units = stored.variant(runs.name).map(Variant::units).orElse(Units.AVIATION);
    keys.put("summary", keys(Table.SUMMARY, findings.summary(), row -> shown(row.own(), units)));
    keys.put("comparisons", keys(Table.COMPARISONS, findings.comparisons(), row -> Map.of()));
    keys.put("measures", keys(Table.MEASURES, findings.measures(), row -> Map.of()));
    keys.put("distributions", Distributions.of(runs));
    keys.putAll(new FeatureEffects(runs, isFixedMap).keys(tellingFeatures(), units));
    keys.put("published", beside.figures(runs.name));
    return keys;
  }

  private List<String> tellingFeatures() {
    Object name = results.manifest().study().get("domain");
    return Catalog.builtIn().domains().stream()
        .filter(domain -> domain.name().equals(name))
        .flatMap(domain -> domain.tellingFeatures().stream())
        .toList();
  }

  /** The means of a domain's columns, in the units in which the study was written. */
  private static Map<String, Object> shown(Map<String, Object> means, Units units) {
    Map<String, Object> shown = new TreeMap<>();
    means.forEach(
        (name, value) -> {
          String column = name.replaceFirst("_mean$", "");
          if (value instanceof Double mean) {
            shown.put(units.columnName(column) + "_mean", units.columnValue(column, mean));
          }
        });
    return shown;
  }

  /** A variant's name can be long, and the page has it already. */
  private static <R> List<Map<String, Object>> keys(
      Table<R> table, List<R> rows, Function<R, Map<String, Object>> own) {
    List<Map<String, Object>> named =
        rows.stream().map(row -> table.byName(row, own.apply(row))).toList();
    named.forEach(row -> row.remove("variant"));
    return named;
  }
}
