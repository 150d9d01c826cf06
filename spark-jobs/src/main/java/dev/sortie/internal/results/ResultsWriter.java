package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.text.Shell;
import dev.sortie.internal.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.hadoop.fs.FSError;

/**
 * The one writer of a results folder. Rows go to hidden files, which are published together as a
 * piece: one file of the same name in each growing table. The runs file comes last, so a piece
 * without one was cut off, and the next writer removes it.
 */
public final class ResultsWriter implements Closeable {
  private static final String STAGING = "_staging";
  private static final long BEAT_MS = 1000;
  private static final Set<String> IGNORED =
      Set.of(Lease.FOLDER, STAGING, ".DS_Store", "Thumbs.db", "lost+found");

  private final Storage storage;
  private final Study study;
  private final Manifest manifest;
  private final Lease lease;
  private final Map<Table, TableWriter> open = new EnumMap<>(Table.class);
  private List<Map<String, Object>> earlierPasses = List.of();
  private int nextPiece;

  private ResultsWriter(Storage storage, Study study, Manifest manifest, Lease lease) {
    this.storage = storage;
    this.study = study;
    this.manifest = manifest;
    this.lease = lease;
  }

  /** Opens a new or empty folder, or one that the study resumes or extends. Refuses any other. */
  public static ResultsWriter open(
      Storage storage, Study study, Manifest manifest, Consumer<String> notes) throws IOException {
    Lease lease;
    try {
      admit(storage, study, manifest);
      lease = Lease.take(storage, BEAT_MS, notes);
    } catch (IOException | FSError e) {
      throw new InputException(storage.name(), "cannot be written: " + e.getMessage());
    }
    ResultsWriter writer = new ResultsWriter(storage, study, manifest, lease);
    try {
      // The last writer may have changed the folder while this one waited.
      Optional<Manifest> stored = admit(storage, study, manifest);
      stored.ifPresent(old -> writer.earlierPasses = old.passes());
      Upgrade.finishLast(storage);
      writer.recover();
      if (stored.isPresent() && stored.get().isOlderFormat()) {
        notes.accept("Adding this version's columns to the tables in " + storage.name() + ".");
        Upgrade.rewrite(storage, study.domain(), lease, writer.staged("upgrade"));
      }
      return writer;
    } catch (IOException | RuntimeException | FSError e) {
      writer.close();
      throw e;
    }
  }

  private static Optional<Manifest> admit(Storage storage, Study study, Manifest manifest)
      throws IOException {
    if (storage.exists("") && !storage.fs.getFileStatus(storage.path("")).isDirectory()) {
      throw new InputException(storage.name(), "is a file, not a folder");
    }
    List<String> names = storage.list("");
    Optional<Results> found = Results.find(storage);
    if (found.isEmpty()) {
      for (String name : names) {
        if (!IGNORED.contains(name)) {
          throw new InputException(
              storage.name(), "holds " + Text.show(name) + " and no results; choose a new folder");
        }
      }
      return Optional.empty();
    }
    Manifest stored = found.get().manifest();
    // A first writer that was killed early may not have copied the data files yet.
    Study before =
        stored.inputs().equals(manifest.inputs())
            ? Study.restore(
                Json.write(stored.study(), false), study.files(), Catalog.withoutPlugins())
            : found.get().study();
    Optional<String> refusal = StudyChanges.refusal(before, stored, study, manifest, found.get());
    if (refusal.isPresent()) {
      throw new InputException(
          storage.name(),
          "holds another study: "
              + refusal.get()
              + ". Only worlds and planners can be added; choose a new folder. To go on with the study that it holds, go to where that was, and run with the same --out the file that this writes: sortie show "
              + Shell.quote(storage.name() + (storage.name().contains("/") ? "" : "/"))
              + " > stored.yaml");
    }
    return Optional.of(stored);
  }

  private void recover() throws IOException {
    storage.delete(STAGING);
    List<String> committed = Results.pieces(storage, Table.RUNS);
    Set<String> whole = new HashSet<>(committed);
    for (Table table : Table.GROWING) {
      Set<String> present = new HashSet<>(Results.pieces(storage, table));
      for (String piece : present) {
        if (!whole.contains(piece)) {
          storage.delete(table.label() + "/" + piece);
        }
      }
      for (String piece : committed) {
        if (!present.contains(piece)) {
          throw new InputException(
              storage.name() + "/" + table.label() + "/" + piece,
              "is missing; restore it, or remove runs/" + piece + " to plan those rows again");
        }
      }
    }
    for (String piece : committed) {
      nextPiece = Math.max(nextPiece, Integer.parseInt(piece.replaceAll("\\D", "")) + 1);
    }
  }

  /** The passes that wrote to the folder before this one. */
  public List<Map<String, Object>> earlierPasses() {
    return earlierPasses;
  }

  /** What the folder holds now, if a pass has begun. */
  public Optional<Results> results() throws IOException {
    return Results.find(storage);
  }

  /** Records a pass, and leaves every table readable, with no statistics of fewer rows. */
  public void begin(Map<String, Object> pass) throws IOException {
    record(pass);
    for (Map.Entry<String, byte[]> input : study.files().contents().entrySet()) {
      keep(input.getKey(), input::getValue);
    }
    for (DataFile source : study.files().sources().values()) {
      if (manifest.leftInPlace(source.name()).isEmpty()) {
        keep(source.name(), () -> InputFiles.readAtMost(source.path(), InputFiles.MAX_BYTES));
      }
    }
    replace(Table.SUMMARY, List.of());
    replace(Table.COMPARISONS, List.of());
    replace(Table.MEASURES, List.of());
    if (nextPiece == 0) {
      openPiece();
      commit();
    }
  }

  private void keep(String input, Supplier<byte[]> bytes) throws IOException {
    if (!storage.exists(manifest.copyOf(input))) {
      storage.write(staged("input"), bytes.get());
      storage.publish(staged("input"), manifest.copyOf(input));
    }
  }

  /** Writes study.json, with this pass as it stands. */
  public void record(Map<String, Object> pass) throws IOException {
    write(manifest.with(earlierPasses, pass));
  }

  /** Writes study.json with no new pass, for a command that found nothing to plan. */
  public void restate() throws IOException {
    int last = earlierPasses.size() - 1;
    write(manifest.with(earlierPasses.subList(0, last), earlierPasses.get(last)));
  }

  private void write(Manifest contents) throws IOException {
    lease.verify();
    storage.write(staged("manifest"), contents.toBytes());
    if (storage.exists(Results.NEXT_MANIFEST)) {
      storage.publish(Results.NEXT_MANIFEST, Manifest.FILE);
    }
    storage.publish(staged("manifest"), Results.NEXT_MANIFEST);
    storage.publish(Results.NEXT_MANIFEST, Manifest.FILE);
  }

  /** Adds rows to the open piece. No reader sees them before {@link #commit}. */
  public void add(Table table, List<Object[]> rows) throws IOException {
    if (open.isEmpty() && !rows.isEmpty()) {
      openPiece();
    }
    for (Object[] row : rows) {
      Objects.requireNonNull(open.get(table)).write(row);
    }
  }

  private void openPiece() throws IOException {
    for (Table table : Table.GROWING) {
      open.put(table, new TableWriter(storage, staged(table.label()), columns(table)));
    }
  }

  /** Publishes the open piece, if there is one. */
  public void commit() throws IOException {
    if (open.isEmpty()) {
      return;
    }
    for (TableWriter writer : open.values()) {
      writer.close();
    }
    open.clear();
    for (Table table : Table.GROWING) {
      lease.verify();
      storage.publish(staged(table.label()), piece(table, nextPiece));
    }
    nextPiece++;
  }

  /** Writes a table of statistics whole. */
  public void replace(Table table, List<Map<String, Object>> rows) throws IOException {
    List<Column> columns = columns(table);
    try (TableWriter writer = new TableWriter(storage, staged(table.label()), columns)) {
      for (Map<String, Object> row : rows) {
        writer.write(Table.values(columns, row));
      }
    }
    lease.verify();
    storage.publish(staged(table.label()), piece(table, 0));
  }

  private List<Column> columns(Table table) {
    return table.columns(study.domain());
  }

  private String staged(String name) {
    return STAGING + "/" + lease.id + "/" + name + ".tmp";
  }

  private static String piece(Table table, int number) {
    return String.format(Locale.ROOT, "%s/part-%06d.parquet", table.label(), number);
  }

  /** Drops what was not committed, and gives up the folder. */
  @Override
  public void close() throws IOException {
    try (lease) {
      storage.delete(STAGING + "/" + lease.id);
      if (storage.list(STAGING).isEmpty()) {
        storage.delete(STAGING);
      }
    }
  }
}
