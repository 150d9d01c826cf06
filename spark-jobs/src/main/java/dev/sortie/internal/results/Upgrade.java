package dev.sortie.internal.results;

import dev.sortie.internal.domain.Domain;
import java.io.IOException;
import java.util.function.Function;

/**
 * Brings a folder of an older format up to today's. The records fill in what old rows lack. A
 * writer also rewrites each old file, since Polars and DuckDB refuse a table whose files differ in
 * columns. study.json changes last, so an upgrade that was cut off begins again.
 */
final class Upgrade {
  /** Holds a rewritten file while a store that cannot replace one is between the two. */
  private static final String FOLDER = "_upgrade";

  private Upgrade() {}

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
    for (Table<?> table : Table.GROWING) {
      for (Part part : Part.all(storage, table)) {
        storage.draft(draft, encodeAgain(part.open(storage), table, domain));
        lease.verify();
        storage.publish(draft, FOLDER + "/" + part.file());
        storage.publish(FOLDER + "/" + part.file(), part.file());
      }
    }
    storage.delete(FOLDER);
  }

  private static <R> byte[] encodeAgain(StoredFile file, Table<R> table, Domain<?, ?> domain) {
    TableWriter writer = new TableWriter(table.columns(domain));
    Function<R, Object[]> values = table.values(domain);
    TableReader.read(file, table, any -> true, row -> writer.write(values.apply(row)));
    return writer.finish();
  }
}
