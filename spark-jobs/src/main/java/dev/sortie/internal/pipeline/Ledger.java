package dev.sortie.internal.pipeline;

import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.store.Table;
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
      batch
          .rows(table)
          .removeIf(
              row -> {
                List<?> key =
                    Arrays.asList(
                        batch.slice.variant, row[scenario], planner < 0 ? null : row[planner]);
                fresh.add(key);
                return isLate || taken.contains(key);
              });
    }
    if (batch.isAhead && !isLate) {
      taken.addAll(fresh);
    }
  }
}
