package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A results folder, for reading. It may still be being written. */
public final class Results {
  /** Holds the new study.json while a store that cannot replace a file is between the two. */
  static final String NEXT_MANIFEST = "_next-study.json";

  /** The report's name in the folder. */
  public static final String REPORT = "report.html";

  private final Storage storage;
  private final Manifest manifest;

  private Results(Storage storage, Manifest manifest) {
    this.storage = storage;
    this.manifest = manifest;
  }

  /** Opens a folder that must hold results. */
  public static Results open(String location) {
    return open(Storage.at(location));
  }

  /** Likewise one that has been reached already. */
  public static Results open(Storage storage) {
    try {
      return find(storage)
          .orElseThrow(
              () ->
                  new InputException(storage.name(), "is no results folder: it has no study.json"));
    } catch (IOException e) {
      throw new InputException(storage.name(), "cannot be read: " + Storage.reason(e));
    }
  }

  static Optional<Results> find(Storage storage) throws IOException {
    for (String file : List.of(Manifest.FILE, NEXT_MANIFEST)) {
      try {
        return Optional.of(from(storage, file));
      } catch (FileNotFoundException e) {
        // The next name, or else the look below, says more.
      }
    }
    // A writer may have moved it from the second name to the first meanwhile.
    return storage.exists(Manifest.FILE)
        ? Optional.of(from(storage, Manifest.FILE))
        : Optional.empty();
  }

  private static Results from(Storage storage, String file) throws IOException {
    return new Results(storage, Manifest.parse(storage.read(file), storage.name() + "/" + file));
  }

  /** The folder's study.json. */
  public Manifest manifest() {
    return manifest;
  }

  /**
   * The stored study, on the folder's copies of its data files. It needs no plug-in's jar. With
   * {@code until}, it has the worlds that have been asked for so far.
   */
  public Study study() {
    Map<String, byte[]> files = new HashMap<>();
    Set<String> needed = new TreeSet<>(manifest.inputs().keySet());
    needed.removeAll(manifest.sources());
    for (String input : needed) {
      try {
        files.put(input, storage.read(manifest.copyOf(input)));
      } catch (FileNotFoundException e) {
        throw new InputException(locateInput(input), "the copy of " + input + " cannot be read");
      } catch (IOException e) {
        throw new StoreException(locateInput(input), e);
      }
    }
    Map<String, Object> keys = manifest.study();
    if (manifest.until().get("worlds") instanceof Number worlds) {
      keys.put("worlds", worlds);
    }
    return Study.restore(
        Json.write(keys, false), InputFiles.inMemory(files), Catalog.withoutPlugins());
  }

  /** Where the folder's copy of a data file is, or the file itself if it is too large to copy. */
  public String locateInput(String input) {
    return manifest.inputs().containsKey(input)
        ? manifest.leftInPlace(input).orElseGet(() -> storage.locate(manifest.copyOf(input)))
        : input;
  }

  /** Streams a table's rows. */
  public <R> void read(Table<R> table, Consumer<R> rows) {
    parts(table).forEach(part -> TableReader.read(part.open(storage), table, values -> true, rows));
  }

  /** Streams some scenarios' rows of a growing table. */
  public <R> void read(Table<R> table, List<Span> spans, Consumer<R> rows) {
    select(table, List.of(spans)).get(0).read(storage, table, rows);
  }

  /** Finds the files for each of some groups of spans, from their footers. */
  public List<Selection> select(Table<?> table, List<List<Span>> groups) {
    List<Selection> selections =
        groups.stream().map(spans -> new Selection(List.copyOf(spans), new ArrayList<>())).toList();
    for (Part part : parts(table)) {
      // With one group, a small file costs no more to read than its footer.
      Predicate<Span> mayHold =
          groups.size() == 1 && part.bytes() <= StoredFile.BLOCK_BYTES
              ? span -> true
              : TableReader.extent(part.open(storage));
      for (Selection selection : selections) {
        if (selection.spans().stream().anyMatch(mayHold)) {
          selection.parts().add(part);
        }
      }
    }
    return selections;
  }

  private List<Part> parts(Table<?> table) {
    try {
      return Part.all(storage, table);
    } catch (IOException e) {
      throw new StoreException(storage.name() + "/" + table.label(), e);
    }
  }

  /** Where the files are. */
  public Storage storage() {
    return storage;
  }

  /**
   * Copies study.json, any report and some tables into a local folder, for readers that know no
   * URL.
   */
  public void copy(List<Table<?>> tables, Path to) {
    try {
      Files.write(Files.createDirectories(to).resolve(Manifest.FILE), manifest.toBytes());
      List<String> files = new ArrayList<>(storage.exists(REPORT) ? List.of(REPORT) : List.of());
      tables.forEach(table -> parts(table).forEach(part -> files.add(part.file())));
      for (String file : files) {
        Files.createDirectories(Objects.requireNonNull(to.resolve(file).getParent()));
        storage.download(file, to.resolve(file).toFile());
      }
    } catch (IOException e) {
      throw new StoreException(location(), e);
    }
  }

  /** The folder as the user named it. */
  public String location() {
    return storage.name();
  }

  /** Writes a file that derives from the tables, whole or not at all. It needs no lease. */
  public void publish(String file, byte[] bytes) {
    String draft = "_" + UUID.randomUUID() + ".tmp";
    try {
      try {
        storage.draft(draft, bytes);
        storage.publish(draft, file);
      } finally {
        storage.delete(draft);
      }
    } catch (IOException e) {
      throw new IllegalStateException(
          location() + "/" + file + ": cannot be written: " + Storage.reason(e), e);
    }
  }
}
