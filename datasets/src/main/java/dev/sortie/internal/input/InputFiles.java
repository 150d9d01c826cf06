package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The data files that a study or case names. The driver reads them from disk once; an executor gets
 * their bytes, so it needs no shared disk.
 */
public final class InputFiles {
  /** The largest data file, in bytes. */
  public static final int MAX_BYTES = 64 << 20;

  private final @Nullable Path folder;
  private final Map<String, byte[]> contents = new TreeMap<>();

  private InputFiles(@Nullable Path folder) {
    this.folder = folder;
  }

  /** Files on disk, with relative paths starting at {@code folder}. */
  public static InputFiles onDisk(Path folder) {
    return new InputFiles(folder);
  }

  /** Files that were read earlier, as {@link #contents()} gave them. */
  public static InputFiles inMemory(Map<String, byte[]> contents) {
    InputFiles files = new InputFiles(null);
    files.contents.putAll(contents);
    return files;
  }

  /** The bytes of the file that {@code key} names. */
  public byte[] read(Settings settings, String key) {
    String name = settings.text(key);
    byte[] bytes = contents.get(name);
    if (bytes == null) {
      if (folder == null) {
        throw settings.error(key, name + ": no such file");
      }
      try {
        bytes = readAtMost(folder.resolve(name), MAX_BYTES);
      } catch (InputException | InvalidPathException e) {
        throw settings.error(key, String.valueOf(e.getMessage()));
      }
      contents.put(name, bytes);
    }
    return bytes;
  }

  /** Every file read so far, by its path as the study or case spells it. */
  public Map<String, byte[]> contents() {
    return Collections.unmodifiableMap(contents);
  }

  /** Reads a whole file, or a pipe, and refuses one that is too large without holding it. */
  static byte[] readAtMost(Path file, int maxBytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= maxBytes) {
        byte[] bytes = in.readNBytes(maxBytes + 1);
        if (bytes.length <= maxBytes) {
          return bytes;
        }
      }
      throw new InputException(file.toString(), "is over the limit of " + (maxBytes >> 20) + " MB");
    } catch (NoSuchFileException e) {
      throw new InputException(file.toString(), "no such file");
    } catch (AccessDeniedException e) {
      throw new InputException(file.toString(), "permission denied");
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read: " + e.getMessage());
    }
  }
}
