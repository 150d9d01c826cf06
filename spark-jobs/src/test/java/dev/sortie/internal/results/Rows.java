package dev.sortie.internal.results;

import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rows for tests, with all that a test does not name filled in. */
public final class Rows {
  private Rows() {}

  /** A row from values by the names of its columns. Other names are the domain's. */
  public static <R> R of(Table<R> table, Map<String, Object> values) {
    Map<String, Object> all =
        new HashMap<>(Map.of("variant", "base", "side_by_side", true, "status", "solved"));
    all.putAll(values);
    Object[] shared =
        table.layout.shared().stream().map(column -> all.remove(column.name())).toArray();
    return table.layout.row(shared, all);
  }

  /** Commits runs to a folder as one piece. */
  public static void commit(ResultsWriter writer, Study study, List<RunRow> runs)
      throws IOException {
    Parcel parcel = new Parcel(study.domain());
    runs.forEach(run -> parcel.add(Table.RUNS, run));
    writer.commit(Piece.encode(List.of(parcel.pack()), study.domain()));
  }

  /** Opens a folder for a study, and begins a pass. */
  public static ResultsWriter begin(Storage storage, Study study) throws IOException {
    ResultsWriter writer =
        ResultsWriter.open(storage, study, Manifest.of(study, Map.of(), List.of()), note -> {});
    writer.begin(Map.of());
    return writer;
  }
}
