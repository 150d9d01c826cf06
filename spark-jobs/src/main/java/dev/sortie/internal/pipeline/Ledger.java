package dev.sortie.internal.pipeline;

import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.results.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Keeps each run to one row. Spark takes one result for a task, but a task that fails or has a
 * speculative twin may already have sent rows ahead.
 */
final class Ledger {
  private final Domain<?, ?> domain;

  /** The slices whose results are awaited, each by its variant and first scenario. */
  private final Set<List<Integer>> awaited = new HashSet<>();

  /** The variant, scenario and planner of rows that came ahead. These are seconds apart, so few. */
  private final Set<List<?>> taken = new HashSet<>();

  /** The scenarios that two attempts have run, so that their rows may be from two cores. */
  private final Set<List<?>> repeated = new HashSet<>();

  Ledger(Domain<?, ?> domain) {
    this.domain = domain;
  }

  void await(Slice slice) {
    awaited.add(List.of(slice.variant, slice.from));
  }

  /** How many results are awaited. */
  int awaited() {
    return awaited.size();
  }

  /** Removes from a batch the rows that must not be written. */
  void sift(Batch batch) {
    List<Integer> slice = List.of(batch.slice.variant, batch.slice.from);
    boolean isLate = !(batch.isAhead ? awaited.contains(slice) : awaited.remove(slice));
    if (taken.isEmpty() && !batch.isAhead) {
      return;
    }
    Set<List<?>> fresh = new HashSet<>();
    for (Table table : Table.GROWING) {
      List<String> names = table.columns(domain).stream().map(Column::name).toList();
      int scenario = names.indexOf("scenario");
      int planner = names.indexOf("planner");
      List<Object[]> kept = new ArrayList<>();
      for (Object[] row : batch.rows(table)) {
        List<?> place = List.of(batch.slice.variant, row[scenario]);
        List<?> key = Arrays.asList(place, planner < 0 ? null : row[planner]);
        if (taken.contains(key)) {
          repeated.add(place);
        } else if (!isLate) {
          fresh.add(key);
          kept.add(row);
        }
      }
      for (Object[] row : table == Table.RUNS ? kept : List.<Object[]>of()) {
        if (repeated.contains(List.of(batch.slice.variant, row[scenario]))) {
          row[names.indexOf("side_by_side")] = false;
        }
      }
      batch.rows(table).clear();
      batch.rows(table).addAll(kept);
    }
    if (batch.isAhead) {
      taken.addAll(fresh);
    }
  }
}
