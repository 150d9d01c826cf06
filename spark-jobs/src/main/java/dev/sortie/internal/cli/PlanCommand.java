package dev.sortie.internal.cli;

import dev.sortie.api.Status;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.export.OutputFiles;
import dev.sortie.internal.export.PlannedRoute;
import dev.sortie.internal.export.RouteFormat;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.plugin.SetUp;
import dev.sortie.internal.plugin.Watchdog;
import dev.sortie.internal.report.RoutePage;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plan", description = "Plans one case, without starting Spark.")
final class PlanCommand extends Subcommand {
  private static final int QUIET_S = 10;

  @Parameters(
      paramLabel = "CASE",
      completionCandidates = Names.Cases.class,
      description = "A case file, or a bundled case's name.")
  private String source = "";

  @Option(
      names = "--planner",
      required = true,
      paramLabel = "NAME",
      completionCandidates = Names.Planners.class,
      description = "The planner.")
  private String planner = "";

  @Option(names = "--json", description = "Prints the result as one JSON object.")
  private boolean json;

  @Option(
      names = "--export",
      paramLabel = "FILE",
      converter = PathOrUrl.class,
      description = "Writes the route, in the format that the extension names.")
  private @Nullable Path export;

  @Option(
      names = "--airspeeds",
      description = "Has no effect: an exported mission always commands equivalent airspeeds.")
  @SuppressWarnings("UnusedVariable") // A released flag stays accepted.
  private boolean airspeeds;

  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  public Integer call() {
    RouteFormat format = export == null ? null : RouteFormat.of(export);
    Watchdog watchdog = new Watchdog();
    Plugins plugins = new Plugins(options.plugins);
    plugins.warnings().forEach(this::warn);
    Case chosen = Case.load(source, options.changes, planner, plugins.catalog());
    if (format != null) {
      format.requireFit(chosen);
    }
    printAccounts(chosen.files());
    SetUp setUp;
    RunResult result;
    CompletableFuture<Void> notice = noticeOfWait(chosen.limits().seconds());
    try (watchdog) {
      setUp = chosen.planner().isPlugin() ? watchdog.setUp(chosen.planner()) : null;
      result =
          setUp != null && setUp.fault() != null
              ? setUp.failure()
              : watchdog.run(
                  chosen.scenario(),
                  chosen.planner(),
                  chosen.limits(),
                  chosen.seed(),
                  chosen::keys,
                  isPlanning -> {});
    }
    notice.cancel(false);
    String name = String.valueOf(Path.of(source).getFileName()).replaceFirst("\\.\\w+$", "");
    PlannedRoute route = new PlannedRoute(name, chosen, result);
    boolean isWritable = result.status() == Status.SOLVED || format == RouteFormat.HTML;
    if (export != null && format != null && isWritable) {
      OutputFiles.write(
          export, file -> format.write(route, () -> RoutePage.html(name, chosen, result), file));
    }
    if (json) {
      Map<String, Object> object = result.columns();
      object.put("seed", chosen.seed());
      object.putAll(setUp == null ? Map.of() : setUp.columns());
      if (!chosen.files().accounts().isEmpty()) {
        object.put("read", chosen.files().accounts());
      }
      object.put("route", result.route());
      out().println(Json.write(object, false));
    } else {
      print(
          result,
          chosen.scenario().printedColumns().stream().filter(route.columns()::contains).toList());
    }
    return switch (result.status()) {
      case SOLVED -> 0;
      case NO_ROUTE -> Main.NOT_FOUND;
      default -> Main.FAILED;
    };
  }

  private CompletableFuture<Void> noticeOfWait(double limitS) {
    return CompletableFuture.runAsync(
        () -> err().println("Still planning. limits.seconds is " + Text.show(limitS) + "."),
        CompletableFuture.delayedExecutor(QUIET_S, TimeUnit.SECONDS, Runnable::run));
  }

  private void print(RunResult result, List<Column> columns) {
    out()
        .printf(
            Locale.ROOT,
            "%s: %s (%,d expansions, %.0f ms)%n",
            result.status().label(),
            result.cost() == null ? result.reason() : "cost " + Text.show(result.cost()),
            Math.max(0, result.effort().expansions()),
            result.effort().cpuMs());
    if (result.extras().cutOffBy() != null) {
      out().println("cut off by its " + result.extras().cutOffBy().label());
    }
    for (String name : List.of("energy_wh", "people_overflown", "ground_risk_class")) {
      if (result.measures().get(name) != null) {
        String caveat = name.endsWith("class") ? " (a figure for research, and no assessment)" : "";
        out().println(name + ": " + Text.show(result.measures().get(name)) + caveat);
      }
    }
    result
        .extras()
        .ownMeasures()
        .forEach((name, value) -> out().println(name + ": " + Text.show(value)));
    TextTable table = new TextTable(0, columns.stream().map(Column::name).toArray(String[]::new));
    for (Map<String, Object> point : result.route()) {
      table.add(columns.stream().map(column -> show(point.get(column.name()))).toArray());
    }
    out().print(table.text());
  }

  private static String show(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Text::show).collect(Collectors.joining(", ", "(", ")"));
    }
    return value == null ? "-" : Text.show(value);
  }
}
