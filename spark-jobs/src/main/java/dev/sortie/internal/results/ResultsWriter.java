package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.text.Shell;
import dev.sortie.internal.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The one writer of a results folder. Rows go to hidden files, which are published together as a
 * piece: one file of the same name in each growing table. The runs file comes last, so a piece
 * without one was cut off, and the next writer removes it.
 */
public final class ResultsWriter implements Closeable {
  private static final Set<String> IGNORED =
      Set.of(Lease.FOLDER, Staging.FOLDER, ".DS_Store", "Thumbs.db", "lost+found");

  private final Storage storage;
  private final Study study;
  private Manifest manifest;
  private final Lease lease;
  private final Staging staging;
  private List<Map<String, Object>> earlierPasses = List.of();
  private int nextPiece;

  private ResultsWriter(Storage storage, Study study, Manifest manifest, Lease lease) {
    this.storage = storage;
    this.study = study;
    this.manifest = manifest;
    this.lease = lease;
    staging = new Staging(storage, lease.id);
  }

  /** Opens a new or empty folder, or one that the study resumes or extends. Refuses any other. */
  public static ResultsWriter open(
      Storage storage, Study study, Manifest manifest, Consumer<String> notes) throws IOException {
    Lease lease;
    try {
      admit(storage, study, manifest);
      lease = Lease.take(storage, notes);
    } catch (IOException e) {
      throw new InputException(storage.name(), "cannot be written: " + Storage.reason(e));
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
    } catch (IOException | RuntimeException e) {
      writer.close();
      throw e;
    }
  }

  /** The names in a folder that is to be written, less those that say nothing of its use. */
  static List<String> contents(Storage storage) throws IOException {
    if (storage.status("").filter(status -> !status.isDirectory()).isPresent()) {
      throw new InputException(storage.name(), "is a file, not a folder");
    }
    return storage.list("").stream().filter(name -> !IGNORED.contains(name)).toList();
  }

  private static Optional<Manifest> admit(Storage storage, Study study, Manifest manifest)
      throws IOException {
    List<String> names = contents(storage);
    Optional<Results> found = Results.find(storage);
    if (found.isEmpty()) {
      if (!names.isEmpty()) {
        throw new InputException(
            storage.name(),
            "holds " + Text.show(names.get(0)) + " and no results; choose a new folder");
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
              + ". Only worlds and planners can be added; choose a new folder. To extend the old study instead, run stored.yaml with the same --out, from the old study file's folder. This command writes it: sortie show "
              + Shell.quote(storage.name() + (storage.name().contains("/") ? "" : "/"))
              + " > stored.yaml");
    }
    return Optional.of(stored);
  }

  private void recover() throws IOException {
    storage.delete(Staging.FOLDER);
    storage.makeFolder(staging.folder());
    List<String> committed = pieces(Table.RUNS);
    Set<String> whole = new HashSet<>(committed);
    for (Table<?> table : Table.GROWING) {
      Set<String> present = new HashSet<>(pieces(table));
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
    for (Part piece : Part.all(storage, Table.RUNS)) {
      nextPiece = Math.max(nextPiece, piece.number() + 1);
    }
  }

  private List<String> pieces(Table<?> table) throws IOException {
    return Part.all(storage, table).stream().map(Part::name).toList();
  }

  /** Where other machines may put pieces for {@link #commit}. */
  public Staging.Address staging() {
    return staging.address();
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
      commit(Piece.encode(List.of(), study.domain()));
    }
  }

  private void keep(String input, Supplier<byte[]> bytes) throws IOException {
    if (!storage.exists(manifest.copyOf(input))) {
      storage.draft(staged("input"), bytes.get());
      storage.publish(staged("input"), manifest.copyOf(input));
    }
  }

  /** Sets what study.json says of {@code until}, from when it is next written. */
  public void noteUntil(Map<String, Object> until) {
    manifest = manifest.withUntil(until);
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
    storage.draft(staged("manifest"), contents.toBytes());
    if (storage.exists(Results.NEXT_MANIFEST)) {
      storage.publish(Results.NEXT_MANIFEST, Manifest.FILE);
    }
    storage.publish(staged("manifest"), Results.NEXT_MANIFEST);
    storage.publish(Results.NEXT_MANIFEST, Manifest.FILE);
  }

  /** Publishes a piece. No reader sees its rows before. */
  public void commit(Piece piece) throws IOException {
    String name = (piece.stagedAs() == null ? staging.stage(piece) : piece).stagedAs();
    for (Table<?> table : Table.GROWING) {
      lease.verify();
      storage.publish(
          staging.file(Objects.requireNonNull(name), table), Part.file(table, nextPiece));
    }
    nextPiece++;
  }

  /** Writes a table of statistics whole. */
  public <R> void replace(Table<R> table, List<R> rows) throws IOException {
    TableWriter writer = new TableWriter(table.columns(study.domain()));
    rows.stream().map(table.values(study.domain())).forEach(writer::write);
    storage.draft(staged(table.label()), writer.finish());
    lease.verify();
    storage.publish(staged(table.label()), Part.file(table, 0));
  }

  private String staged(String name) {
    return staging.file(name);
  }

  /** The error for a folder that fails in mid-run. */
  public static IllegalStateException unwritable(String folder, IOException cause) {
    return new IllegalStateException(
        folder
            + ": cannot be written: "
            + Storage.reason(cause)
            + ". Finished work is kept, and the same command goes on from there",
        cause);
  }

  /** Drops what was not committed, and gives up the folder. */
  @Override
  public void close() throws IOException {
    try (lease) {
      staging.remove();
    }
  }
}
