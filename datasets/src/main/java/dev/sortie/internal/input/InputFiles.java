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
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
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
    return read(settings, key, settings.text(key));
  }

  /** The bytes of the one file, or of each in the list, that {@code key} names. */
  public Map<String, byte[]> readAll(Settings settings, String key) {
    Object value = settings.value(key);
    Map<String, byte[]> all = new LinkedHashMap<>();
    for (Object name : value instanceof List<?> list ? list : List.of(value)) {
      if (!(name instanceof String path)) {
        throw settings.error(key, "must be a path or a list of paths");
      }
      all.put(path, read(settings, key, path));
    }
    if (all.isEmpty()) {
      throw settings.error(key, "lists no file");
    }
    return all;
  }

  /** A copy of a study's or case's keys, with each data file's path replaced. */
  public static Object relocate(Object keys, UnaryOperator<String> newPath) {
    return relocate(keys, newPath, false);
  }

  private static Object relocate(Object value, UnaryOperator<String> newPath, boolean isPath) {
    if (value instanceof Map<?, ?> map) {
      Map<Object, Object> copy = new LinkedHashMap<>();
      map.forEach(
          (key, item) ->
              copy.put(key, relocate(item, newPath, key.toString().matches("(.*[._])?file"))));
      return copy;
    } else if (value instanceof List<?> list) {
      return list.stream().map(item -> relocate(item, newPath, isPath)).toList();
    }
    return isPath && value instanceof String path ? newPath.apply(path) : value;
  }

  /** The absolute form of a path that was read from disk; any other text is left as it is. */
  public String absolute(String name) {
    return folder == null || !contents.containsKey(name)
        ? name
        : folder.resolve(name).toAbsolutePath().toString();
  }

  private byte[] read(Settings settings, String key, String name) {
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

  /** The hash by which a file is recognised. */
  public static String sha256(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Reads a whole file, or a pipe, and refuses one that is too large without holding it. */
  public static byte[] readAtMost(Path file, int maxBytes) {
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
