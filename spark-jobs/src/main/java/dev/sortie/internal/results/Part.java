package dev.sortie.internal.results;

import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One file of a table, as a listing gave it. */
public record Part(String file, long bytes) implements Serializable {
  String name() {
    return file.substring(file.indexOf('/') + 1);
  }

  int number() {
    return Integer.parseInt(name().replaceAll("\\D", ""));
  }

  /** The name of a table's file. */
  static String file(Table<?> table, int number) {
    return String.format(Locale.ROOT, "%s/part-%06d.parquet", table.label(), number);
  }

  StoredFile open(Storage storage) {
    return new StoredFile(storage, file, bytes);
  }

  /** A table's files, oldest first. */
  static List<Part> all(Storage storage, Table<?> table) throws IOException {
    return storage.entries(table.label()).stream()
        .filter(entry -> entry.getPath().getName().matches("part-\\d{6,9}\\.parquet"))
        .map(entry -> new Part(table.label() + "/" + entry.getPath().getName(), entry.getLen()))
        .sorted(Comparator.comparing(Part::file))
        .toList();
  }
}
