package dev.sortie.internal.export;

import dev.sortie.internal.domain.Column;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.RunResult;
import java.util.List;

/**
 * What {@code plan --export} writes.
 *
 * @param name the case's, which is a user's text
 */
public record PlannedRoute(String name, Case source, RunResult result) {
  /** The route's columns that hold a value. */
  public List<Column> columns() {
    return source.scenario().domain().routeColumns().stream()
        .filter(column -> result.route().stream().anyMatch(p -> p.containsKey(column.name())))
        .toList();
  }
}
