package dev.sortie.internal.formats;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Private folders for unpacked files, which last until the process ends. */
final class Scratch {
  private static @Nullable Path root;

  private Scratch() {}

  static synchronized Path folder() {
    try {
      if (root == null) {
        Path made = Files.createTempDirectory("sortie-unpacked-");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(made)));
        root = made;
      }
      return Files.createTempDirectory(root, "");
    } catch (IOException e) {
      throw new IllegalStateException("cannot unpack into the temporary folder: " + e, e);
    }
  }

  /** Deletes what it can. No link is ever written here, so none is followed. */
  static void delete(Path path) {
    File[] inside = path.toFile().listFiles();
    for (File file : inside == null ? new File[0] : inside) {
      delete(file.toPath());
    }
    path.toFile().delete();
  }
}
