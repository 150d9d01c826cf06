package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.hadoop.fs.FSError;

/** A results folder, for reading. It may still be being written. */
public final class Results {
  /** Holds the new study.json while a store that cannot replace a file is between the two. */
  static final String NEXT_MANIFEST = "_next-study.json";

  final Storage storage;

  private final Manifest manifest;

  private Results(Storage storage, Manifest manifest) {
    this.storage = storage;
    this.manifest = manifest;
  }

  /** Opens a folder that must hold results. */
  public static Results open(String location) {
    try {
      return find(Storage.at(location))
          .orElseThrow(
              () -> new InputException(location, "is no results folder: it has no study.json"));
    } catch (IOException e) {
      throw new InputException(location, "cannot be read: " + e.getMessage());
    }
  }

  static Optional<Results> find(Storage storage) throws IOException {
    for (String file : List.of(Manifest.FILE, NEXT_MANIFEST)) {
      if (storage.exists(file)) {
        Manifest manifest = Manifest.parse(storage.read(file), storage.name() + "/" + file);
        return Optional.of(new Results(storage, manifest));
      }
    }
    return Optional.empty();
  }

  /** The folder's study.json. */
  public Manifest manifest() {
    return manifest;
  }

  /** The stored study, on the folder's copies of its data files. It needs no plug-in's jar. */
  public Study study() {
    Map<String, byte[]> files = new HashMap<>();
    Set<String> needed = new TreeSet<>(manifest.inputs().keySet());
    needed.removeAll(manifest.sources());
    for (String input : needed) {
      try {
        files.put(input, storage.read(manifest.copyOf(input)));
      } catch (IOException e) {
        throw new InputException(locateInput(input), "the copy of " + input + " cannot be read");
      }
    }
    return Study.restore(
        Json.write(manifest.study(), false), InputFiles.inMemory(files), Catalog.withoutPlugins());
  }

  /** Where the folder's copy of a data file is, or the file itself if it is too large to copy. */
  public String locateInput(String input) {
    return manifest.inputs().containsKey(input)
        ? manifest.leftInPlace(input).orElseGet(() -> storage.locate(manifest.copyOf(input)))
        : input;
  }

  /** Streams a table's rows, with the wanted columns. A null has no entry. */
  public void read(Table table, Predicate<String> columns, Consumer<Map<String, Object>> rows) {
    Consumer<Map<String, Object>> taker =
        manifest.isOlderFormat() ? row -> rows.accept(Upgrade.fill(table, row, columns)) : rows;
    try {
      for (String piece : pieces(storage, table)) {
        TableReader.read(storage, table.label() + "/" + piece, columns, taker);
      }
    } catch (IOException e) {
      throw new InputException(storage.name(), "cannot be read: " + e.getMessage());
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
        storage.write(draft, bytes);
        storage.publish(draft, file);
      } finally {
        storage.delete(draft);
      }
    } catch (IOException | FSError e) {
      throw new IllegalStateException(
          location() + "/" + file + ": cannot be written: " + e.getMessage(), e);
    }
  }

  static List<String> pieces(Storage storage, Table table) throws IOException {
    return storage.list(table.label()).stream()
        .filter(name -> name.matches("part-\\d{6,9}\\.parquet"))
        .toList();
  }
}
