package dev.sortie.internal.pipeline;

import dev.sortie.internal.results.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * What a task returns: rows, and the scenarios that it had no time for. A slow task sends some of
 * its rows ahead, in batches that hold nothing else.
 */
final class Batch implements Serializable {
  private static final long serialVersionUID = 1L;

  /** In the order of {@link Table#GROWING}. */
  final List<List<Object[]>> rows = new ArrayList<>();

  final Slice slice;
  final boolean isAhead;
  final String executor = Provenance.executor();
  Slice rest;
  int scenarios;
  double taskSeconds;
  double planningSeconds;
  double warmUpSeconds;

  Batch(Slice slice, boolean isAhead) {
    this.slice = slice;
    this.isAhead = isAhead;
    rest = slice;
    Table.GROWING.forEach(table -> rows.add(new ArrayList<>()));
  }

  List<Object[]> rows(Table table) {
    return rows.get(Table.GROWING.indexOf(table));
  }

  /** Moves the rows so far into a batch to send ahead. */
  Batch takeRows() {
    Batch ahead = new Batch(slice, true);
    for (Table table : Table.GROWING) {
      ahead.rows(table).addAll(rows(table));
      rows(table).clear();
    }
    return ahead;
  }
}
