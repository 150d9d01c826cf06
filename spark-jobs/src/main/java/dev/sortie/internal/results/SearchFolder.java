package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The one writer of the folder of a search, such as tune's. It holds no study.json, so nothing can
 * take its runs for a sample of the study.
 */
public final class SearchFolder implements AutoCloseable {
  private static final String FILE = "search.json";
  private static final int FORMAT_VERSION = 1;

  private final Storage storage;
  private final Lease lease;
  private final Staging staging;
  private int nextPart;

  private interface Work<T> {
    T run() throws IOException;
  }

  private SearchFolder(Storage storage, Lease lease) {
    this.storage = storage;
    this.lease = lease;
    staging = new Staging(storage, lease.id);
  }

  /**
   * Opens a new or empty folder, or one that holds the same search.
   *
   * @param asked the command and its options
   */
  public static SearchFolder open(
      Storage storage, Map<String, Object> asked, Manifest manifest, Consumer<String> notes) {
    Map<String, Object> search = Trees.map("format_version", FORMAT_VERSION);
    search.putAll(asked);
    search.put("study", manifest.study());
    search.put("inputs", manifest.inputs());
    search.put("plugins", manifest.plugins());
    // Its stored runs stand for those that the search would make, so they must be this code's.
    search.put("sortie_build", Build.code());
    SearchFolder folder;
    try {
      admit(storage, search);
      folder = new SearchFolder(storage, Lease.take(storage, notes));
    } catch (IOException e) {
      throw new InputException(storage.name(), "cannot be written: " + Storage.reason(e));
    }
    try {
      folder.begin(search);
      return folder;
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  private void begin(Map<String, Object> search) {
    boolean isKnown =
        attempt(
            () -> {
              storage.delete(Staging.FOLDER);
              storage.makeFolder(staging.folder());
              for (Part part : Part.all(storage, Table.TRIALS)) {
                nextPart = part.number() + 1;
              }
              // The last writer may have begun another search while this one waited.
              return admit(storage, search);
            });
    if (!isKnown) {
      publish(FILE, Json.write(search, true) + "\n");
    }
  }

  /** Returns whether the folder holds the search already. */
  private static boolean admit(Storage storage, Map<String, Object> search) throws IOException {
    List<String> names = ResultsWriter.contents(storage);
    if (!names.contains(FILE)) {
      if (!names.isEmpty()) {
        String held = names.contains(Manifest.FILE) ? "a study's results" : Text.show(names.get(0));
        throw new InputException(storage.name(), "holds " + held + "; choose a new folder");
      }
      return false;
    }
    Optional<String> difference =
        StudyChanges.difference(
            "", Json.read(storage.read(FILE), storage.name() + "/" + FILE), search);
    if (difference.isPresent()) {
      throw new InputException(
          storage.name(), "holds another search: " + difference.get() + "; choose a new folder");
    }
    return true;
  }

  /** For other machines. */
  public Staging.Address address() {
    return staging.address();
  }

  /** A file or a folder in it, as the user would name that. */
  public String name(String file) {
    return storage.name() + (storage.name().endsWith("/") ? "" : "/") + file;
  }

  /** The runs so far, oldest first. */
  public List<TrialRow> trials() {
    List<TrialRow> rows = new ArrayList<>();
    for (Part part : attempt(() -> Part.all(storage, Table.TRIALS))) {
      TableReader.read(part.open(storage), Table.TRIALS, values -> true, rows::add);
    }
    return rows;
  }

  /** Stores more runs. */
  public void add(List<TrialRow> rows) {
    TableWriter writer = new TableWriter(Table.TRIALS.layout.shared());
    rows.forEach(row -> writer.write(Table.TRIALS.layout.values(row, List.of())));
    publish(Part.file(Table.TRIALS, nextPart++), writer.finish());
  }

  /** Writes a text file, whole or not at all. */
  public void publish(String file, String text) {
    publish(file, text.getBytes(StandardCharsets.UTF_8));
  }

  private void publish(String file, byte[] bytes) {
    attempt(
        () -> {
          storage.draft(staging.file("next"), bytes);
          lease.verify();
          storage.publish(staging.file("next"), file);
          return file;
        });
  }

  private <T> T attempt(Work<T> work) {
    try {
      return work.run();
    } catch (IOException e) {
      throw ResultsWriter.unwritable(storage.name(), e);
    }
  }

  @Override
  public void close() {
    attempt(
        () -> {
          try (lease) {
            staging.remove();
          }
          return true;
        });
  }
}
