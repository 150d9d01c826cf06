package dev.sortie.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.DataFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Seeded damage to a file, which a reader must meet with a result or one clear line, and soon.
 * Tests with the tag {@link #TAG} run under a heap of 256 MB.
 */
public final class Fuzz {
  public static final String TAG = "small-heap";

  private static final int ROUNDS = Integer.getInteger("sortie.mangle", 150);
  private static final Duration SOON = Duration.ofSeconds(10);
  private static final List<String> WORDS =
      List.of("-|,|.|;|\n|\"|0|9|1e99|99999999999|[|]|{|null|:| |NaN|<|&".split("\\|"));

  private Fuzz() {}

  /** Damages a text anywhere. */
  public static void survive(Path file, String clean, Consumer<DataFile> reader) {
    survive(file, clean.getBytes(StandardCharsets.UTF_8), Integer.MAX_VALUE, reader);
  }

  /** Most changes fall in the first {@code headerBytes}, where a binary file keeps its header. */
  public static void survive(Path file, byte[] clean, int headerBytes, Consumer<DataFile> reader) {
    String name = file.getFileName().toString();
    reader.accept(write(file, clean));
    int refused = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      DataFile mangled = write(file, mangle(clean, headerBytes, new Random(seed * 7919L)));
      long startNanos = System.nanoTime();
      try {
        reader.accept(mangled);
      } catch (InputException e) {
        assertThat(e.getMessage())
            .as("%s, seed %d", name, seed)
            .contains(name.replaceFirst("\\.\\w+$", "."))
            .doesNotContain("Exception", "more memory than Java")
            .hasLineCount(1);
        refused++;
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        throw new AssertionError(name + ", seed " + seed + ": " + e, e);
      }
      assertThat(Duration.ofNanos(System.nanoTime() - startNanos))
          .as("%s, seed %d", name, seed)
          .isLessThan(SOON);
    }
    assertThat(refused).isPositive();
  }

  /** Writes a file, and gives it as a reader takes it. */
  public static DataFile write(Path file, byte[] bytes) {
    try {
      return new DataFile(file.toString(), Files.write(file, bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] mangle(byte[] clean, int headerBytes, Random random) {
    StringBuilder text = new StringBuilder(new String(clean, StandardCharsets.ISO_8859_1));
    for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
      int at =
          random.nextInt(
              random.nextInt(4) == 0 ? text.length() : Math.min(headerBytes, text.length()));
      int end = Math.min(text.length(), at + 1 + random.nextInt(12));
      switch (random.nextInt(headerBytes < clean.length ? 20 : 6)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(at, end);
        case 2 -> text.insert(at, text.substring(at, end));
        case 3, 4 -> text.replace(at, at + 1, WORDS.get(random.nextInt(WORDS.size())));
        default ->
            text.setCharAt(
                at, (char) (random.nextBoolean() ? random.nextInt(256) : 255 * random.nextInt(2)));
      }
    }
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }
}
