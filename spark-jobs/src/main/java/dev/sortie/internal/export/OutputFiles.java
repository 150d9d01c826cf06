package dev.sortie.internal.export;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Remote;
import dev.sortie.internal.input.Scratch;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Consumer;

/** Writes a text file whole or not at all. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Replaces the file only once the new one is complete. */
  public static void write(Path file, Consumer<PrintWriter> content) {
    String name = String.valueOf(file.getFileName());
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "is a folder, not a file");
    } else if (name.equals("study.json") || name.endsWith(".parquet")) {
      throw new InputException(file.toString(), "is named like part of a results folder");
    }
    try {
      if (Remote.isMirrored(file)) {
        Path draft = Scratch.folder().resolve("export");
        fill(draft, content);
        Remote.send(draft, file);
        return;
      } else if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device, which must not be replaced.
        fill(file, content);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
      Files.createDirectories(Objects.requireNonNull(target.getParent()));
      try {
        fill(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be written: " + e);
    }
  }

  private static void fill(Path file, Consumer<PrintWriter> content) throws IOException {
    try (PrintWriter out = new PrintWriter(Files.newBufferedWriter(file))) {
      content.accept(out);
      if (out.checkError()) {
        throw new IOException("is the disk full?");
      }
    }
  }
}
