package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The data files that a study or case names. The driver reads them from disk once; an executor gets
 * their bytes, or for a real layer the part that was cut from them, so it needs no shared disk.
 */
public final class InputFiles {
  /** The largest data file that is held whole, in bytes. */
  public static final int MAX_BYTES = 64 << 20;

  private static final String CUT = ".layer";

  private final @Nullable Path folder;
  private final Map<String, DataFile> sources = new TreeMap<>();
  private final Map<String, Object> layers = new HashMap<>();
  private final Map<String, byte[]> contents = new TreeMap<>();

  private final Map<String, Account> accounts = new LinkedHashMap<>();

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

  /** The one path, or the list of paths, at {@code key}. */
  public static List<String> names(Settings settings, String key) {
    Object value = settings.value(key);
    List<?> names = value instanceof List<?> list ? list : List.of(value);
    if (names.isEmpty() || !names.stream().allMatch(String.class::isInstance)) {
      throw settings.error(key, "must be a path or a list of paths");
    }
    return names.stream().map(String.class::cast).distinct().toList();
  }

  /** Whether files can be opened, and not only what was read from them earlier. */
  public boolean isOnDisk() {
    return folder != null;
  }

  /** Runs a reader on the files that {@code key} names, and blames the key for what it throws. */
  public synchronized <T> T open(
      Settings settings, String key, Function<List<DataFile>, T> reader) {
    List<String> names = names(settings, key);
    return blaming(settings, key, () -> reader.apply(names.stream().map(this::source).toList()));
  }

  /** Runs a reader of the files that {@code key} names, and blames the key for what it throws. */
  public static <T> T blaming(Settings settings, String key, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException | InvalidPathException e) {
      throw settings.error(key, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      throw settings.error(
          key,
          String.join(", ", names(settings, key))
              + ": needs more memory than Java has; cut it down, or raise -Xmx in SORTIE_JAVA_OPTS");
    }
  }

  /**
   * Looks into the file that {@code key} names, if it is a plain one, without making it an input.
   */
  public <T> Optional<T> peek(Settings settings, String key, Function<DataFile, T> reader) {
    String name = settings.text(key);
    return blaming(
        settings,
        key,
        () ->
            Optional.ofNullable(folder)
                .map(from -> Remote.fetch(from, name))
                .filter(Files::isRegularFile)
                .map(path -> reader.apply(new DataFile(name, path))));
  }

  private DataFile source(String name) {
    if (folder == null) {
      throw new InputException(name, "the part that this study uses was not kept; run it anew");
    }
    Path path = Remote.fetch(folder, name);
    if (!Files.isRegularFile(path)) {
      String problem = Files.isDirectory(path) ? "is a folder, not a file" : "is not a plain file";
      throw new InputException(path.toString(), Files.exists(path) ? problem : "no such file");
    }
    return sources.computeIfAbsent(name, key -> new DataFile(name, path));
  }

  /**
   * A layer that is cut from the files at the key {@code file}. It is cut once and unpacked once,
   * however many variants and worlds use it, and only the cut travels.
   *
   * @param recipe all else that the cut depends on, in values whose text says all of them
   */
  @SuppressWarnings("unchecked") // A name holds its kind, and a kind has one type.
  public synchronized <T> T layer(
      String kind,
      Settings settings,
      List<?> recipe,
      Function<List<DataFile>, byte[]> cut,
      Function<byte[], T> unpack) {
    String name = layerName(kind, settings, recipe);
    if (!contents.containsKey(name)) {
      Account account = beginAccount(kind, settings, recipe);
      contents.put(
          name,
          open(
              settings, "file", all -> cut.apply(all.stream().map(f -> f.with(account)).toList())));
    }
    return (T) layers.computeIfAbsent(name, key -> unpack.apply(contents.get(key)));
  }

  private static String layerName(String kind, Settings settings, List<?> recipe) {
    String whole = names(settings, "file") + " " + recipe;
    return kind + "-" + sha256(whole.getBytes(StandardCharsets.UTF_8)).substring(0, 16) + CUT;
  }

  /** Whether such a {@link #layer} was cut. */
  public synchronized boolean holdsLayer(String kind, Settings settings, List<?> recipe) {
    return contents.containsKey(layerName(kind, settings, recipe));
  }

  /** An empty account of a layer, in place of any from an earlier reading. */
  public synchronized Account beginAccount(String kind, Settings settings, List<?> recipe) {
    Account account = new Account(kind, names(settings, "file"));
    accounts.put(layerName(kind, settings, recipe), account);
    return account;
  }

  /** The account of a layer; an empty one where the layer was cut by another process. */
  public synchronized Account account(String kind, Settings settings, List<?> recipe) {
    return accounts.getOrDefault(layerName(kind, settings, recipe), new Account(kind, List.of()));
  }

  /** What was read from disk, as the {@link Account#entries} of each layer. */
  public synchronized List<Map<String, String>> accounts() {
    return accounts.values().stream().map(Account::entries).distinct().toList();
  }

  /** The files that layers were cut from, by their paths as the study or case spells them. */
  public Map<String, DataFile> sources() {
    return Collections.unmodifiableMap(sources);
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
    return folder == null || !(contents.containsKey(name) || sources.containsKey(name))
        ? name
        : Remote.shown(Remote.place(folder, name).toAbsolutePath().toString());
  }

  private byte[] read(Settings settings, String key, String name) {
    byte[] bytes = contents.get(name);
    if (bytes == null) {
      if (folder == null) {
        throw settings.error(key, name + ": no such file");
      }
      try {
        bytes = readAtMost(Remote.fetch(folder, name), MAX_BYTES);
      } catch (InputException | InvalidPathException e) {
        throw settings.error(key, String.valueOf(e.getMessage()));
      }
      contents.put(name, bytes);
    }
    return bytes;
  }

  /** Every cut layer, and every file read whole, by its path as the study or case spells it. */
  public Map<String, byte[]> contents() {
    return Collections.unmodifiableMap(contents);
  }

  /** The hash by which a file is recognised. */
  public static String sha256(byte[] bytes) {
    return HexFormat.of().formatHex(digest().digest(bytes));
  }

  /** The hash of a file of any size. */
  public static String sha256(DataFile file) {
    MessageDigest digest = digest();
    file.read(
        open ->
            new DigestInputStream(open.from(0), digest)
                .transferTo(OutputStream.nullOutputStream()));
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest digest() {
    try {
      return MessageDigest.getInstance("SHA-256");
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
