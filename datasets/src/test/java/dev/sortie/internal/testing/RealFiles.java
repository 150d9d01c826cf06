package dev.sortie.internal.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Large files of other publishers, which are not in the repository. */
public final class RealFiles {
  /** {@code SORTIE_TEST_DATA}, or else {@code shared/data} beside the checkout. */
  public static final Path FOLDER =
      Path.of("..")
          .resolve(Objects.requireNonNullElse(System.getenv("SORTIE_TEST_DATA"), "../shared/data"))
          .toAbsolutePath()
          .normalize();

  private RealFiles() {}

  /** A file or folder among them. The test skips if it is absent. */
  public static Path path(String name) {
    Path file = FOLDER.resolve(name);
    assumeTrue(Files.exists(file), "skipped: there is no " + file + "; see SORTIE_TEST_DATA");
    return file;
  }
}
