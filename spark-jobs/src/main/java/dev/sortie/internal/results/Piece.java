package dev.sortie.internal.results;

import dev.sortie.internal.domain.Domain;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One Parquet file for each growing table, ready to be committed.
 *
 * @param stagedAs the name under which the files wait in the folder; null if they are here instead
 */
public record Piece(@Nullable String stagedAs, List<byte[]> files) implements Serializable {
  /** Encodes some packed parcels. */
  public static Piece encode(List<byte[]> parcels, Domain<?, ?> domain) {
    List<TableWriter> writers =
        Table.GROWING.stream().map(table -> new TableWriter(table.columns(domain))).toList();
    for (byte[] parcel : parcels) {
      List<List<Object[]>> rows = Parcel.unpack(parcel);
      for (int table = 0; table < writers.size(); table++) {
        rows.get(table).forEach(writers.get(table)::write);
      }
    }
    return new Piece(null, writers.stream().map(TableWriter::finish).toList());
  }
}
