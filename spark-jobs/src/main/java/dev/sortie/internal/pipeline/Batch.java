package dev.sortie.internal.pipeline;

import dev.sortie.internal.store.Table;
import java.util.ArrayList;
import java.util.List;

/** What a task returns: the rows of whole scenarios, and the work that it had no time for. */
final class Batch {
  /** In the order of {@link Table#GROWING}. */
  final List<List<Object[]>> rows = new ArrayList<>();

  final String executor = Provenance.executor();
  Slice rest;
  int scenarios;
  double taskSeconds;
  double planningSeconds;
  double warmUpSeconds;

  Batch(Slice slice) {
    rest = slice;
    Table.GROWING.forEach(table -> rows.add(new ArrayList<>()));
  }

  List<Object[]> rows(Table table) {
    return rows.get(Table.GROWING.indexOf(table));
  }
}
