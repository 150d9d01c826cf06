package dev.sortie.internal.input;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.jspecify.annotations.Nullable;

/** Private folders for unpacked and fetched files, which last until the process ends. */
public final class Scratch {
  private static @Nullable Path root;

  private Scratch() {}

  /** A new, empty folder. */
  public static synchronized Path folder() {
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

  /** Makes a folder whose name had to be known before. */
  static void keep(Path folder) {
    try {
      Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
    } catch (IOException e) {
      throw new IllegalStateException("cannot fetch into the temporary folder: " + e, e);
    }
  }

  /** Deletes what it can. No link is ever written here, so none is followed. */
  public static void delete(Path path) {
    File[] inside = path.toFile().listFiles();
    for (File file : inside == null ? new File[0] : inside) {
      delete(file.toPath());
    }
    path.toFile().delete();
  }
}
