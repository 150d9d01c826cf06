package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.study.Bundled;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "list", description = "Lists planners with their settings, and what is bundled.")
final class ListCommand extends Subcommand {
  @Option(
      names = "--plugin",
      paramLabel = "[LABEL=]FILE",
      description =
          "Adds the planners of a jar, a .py file or an executable, as LABEL/NAME if it has a label. Repeatable.")
  private List<String> plugins = new ArrayList<>();

  @Override
  public Integer call() {
    Catalog catalog = new Plugins(plugins).catalog();
    for (Domain<?, ?> domain : catalog.domains()) {
      TextTable table = new TextTable(2, "Planners (" + domain.name() + ")", "");
      for (PlannerProvider<?, ?> planner : catalog.planners(domain)) {
        table.add("  " + planner.name(), planner.description());
        table.add("", "  " + defaults(planner));
      }
      out().print(table.text());
    }
    for (Bundled kind : Bundled.values()) {
      TextTable table = new TextTable(2, kind == Bundled.STUDIES ? "Studies" : "Cases", "");
      kind.names().forEach(name -> table.add("  " + name, kind.description(name)));
      out().print(table.text());
    }
    return 0;
  }

  private static String defaults(PlannerProvider<?, ?> planner) {
    try {
      return YamlWriter.inline(PlannerEntry.of(planner.name(), planner, Map.of(), "").settings());
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
