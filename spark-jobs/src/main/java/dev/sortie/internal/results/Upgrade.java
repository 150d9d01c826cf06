package dev.sortie.internal.results;

import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.stats.PlannerRuns;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Brings a folder of an older format up to today's. A reader fills in what old rows lack. A writer
 * also rewrites each old file, since Polars and DuckDB refuse a table whose files differ in
 * columns. study.json changes last, so an upgrade that was cut off begins again.
 */
final class Upgrade {
  /** Holds a rewritten file while a store that cannot replace one is between the two. */
  private static final String FOLDER = "_upgrade";

  private Upgrade() {}

  /** Gives a row of format 1 the wanted columns whose values follow from its age. */
  static Map<String, Object> fill(Table table, Map<String, Object> row, Predicate<String> wanted) {
    Map<String, Object> known =
        switch (table) {
          case ROUTES, SOLUTIONS -> Map.of("repeat", 0);
          case RUNS -> Map.of("repeat", 0, "timing_method", PlannerRuns.OLD_TIMING_METHOD);
          case SUMMARY -> Map.of("repeats", 1L, "runs_timed_old_way", row.getOrDefault("runs", 0L));
          default -> Map.of();
        };
    known.forEach(
        (column, value) -> {
          if (wanted.test(column)) {
            row.putIfAbsent(column, value);
          }
        });
    return row;
  }

  /** Puts in place any file that an earlier upgrade had rewritten whole. */
  static void finishLast(Storage storage) throws IOException {
    for (String table : storage.list(FOLDER)) {
      for (String piece : storage.list(FOLDER + "/" + table)) {
        storage.publish(FOLDER + "/" + table + "/" + piece, table + "/" + piece);
      }
    }
    storage.delete(FOLDER);
  }

  /** Rewrites every piece with today's columns, by way of a draft file. */
  static void rewrite(Storage storage, Domain<?, ?> domain, Lease lease, String draft)
      throws IOException {
    for (Table table : Table.GROWING) {
      List<Column> columns = table.columns(domain);
      for (String piece : Results.pieces(storage, table)) {
        String file = table.label() + "/" + piece;
        try (TableWriter writer = new TableWriter(storage, draft, columns)) {
          TableReader.read(storage, file, column -> true, row -> copy(table, row, columns, writer));
        } catch (UncheckedIOException e) {
          throw e.getCause();
        }
        lease.verify();
        storage.publish(draft, FOLDER + "/" + file);
        storage.publish(FOLDER + "/" + file, file);
      }
    }
    storage.delete(FOLDER);
  }

  private static void copy(
      Table table, Map<String, Object> row, List<Column> columns, TableWriter writer) {
    try {
      writer.write(Table.values(columns, fill(table, row, column -> true)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
