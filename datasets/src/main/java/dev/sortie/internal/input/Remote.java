package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Lets a URL stand wherever a path does. Each has a place in a temporary mirror, to which its file
 * is copied when it is first needed, so that readers know only local files.
 */
public final class Remote {
  private static final Pattern URL =
      Pattern.compile("(?s)([a-zA-Z][a-zA-Z0-9+.-]+):(?://([^/]*)|(?=/))(.*)");

  /** It exists only once a file is fetched. */
  private static final Path MIRROR =
      Path.of(System.getProperty("java.io.tmpdir"), "sortie-remote-" + UUID.randomUUID())
          .toAbsolutePath()
          .normalize();

  private static final Pattern MIRRORED =
      Pattern.compile(Pattern.quote(MIRROR + "/") + "([^/@]+)@");

  private static @Nullable Store store;

  /**
   * The file systems behind the URLs. A root is a scheme and a host, and a file is a path below it.
   */
  public interface Store {
    /** Copies a file, makes an empty folder for a folder, and does nothing if there is neither. */
    void download(String root, String file, Path to) throws IOException;

    /** The names in a folder. Those of folders end in a slash. */
    List<String> list(String root, String folder) throws IOException;

    /** Writes a file whole. */
    void upload(Path from, String root, String file) throws IOException;

    /** A fault in a few words. */
    String reason(IOException fault);
  }

  private interface Action<T> {
    T on(Store store, String root, String file) throws IOException;
  }

  private Remote() {}

  /** Whether a name begins with a scheme. */
  public static boolean isUrl(String name) {
    return URL.matcher(name).matches();
  }

  /** Whether a path is in the mirror. */
  public static boolean isMirrored(Path path) {
    return path.startsWith(MIRROR);
  }

  /** The path that a name stands for, from a folder. Nothing is fetched. */
  public static Path place(Path folder, String name) {
    Matcher url = URL.matcher(name);
    if (!url.matches()) {
      Path path = folder.resolve(name);
      return isMirrored(folder) && isMirrored(path)
          ? within(MIRROR.resolve(MIRROR.relativize(folder).getName(0)), folder, name)
          : path;
    } else if (url.group(1).equalsIgnoreCase("file")) {
      return Path.of(url.group(3));
    } else if (url.group(1).matches("(?i)https?")) {
      throw new InputException(name, "is on the web; download it, and give its path");
    }
    Path host =
        MIRROR.resolve(
            url.group(1).toLowerCase(Locale.ROOT) + "@" + Objects.toString(url.group(2), ""));
    return within(host, host, "." + url.group(3));
  }

  private static Path within(Path host, Path folder, String name) {
    Path path = folder.resolve(name).normalize();
    if (!path.startsWith(host)) {
      throw new InputException(name, "leads out of " + shown(host.toString()));
    }
    return path;
  }

  /** The path that a name stands for, with its file there if there is one. */
  public static Path fetch(String name) {
    return fetch(Path.of(""), name);
  }

  /** Likewise from a folder. */
  public static synchronized Path fetch(Path folder, String name) {
    Path path = place(folder, name);
    if (isMirrored(path) && !Files.exists(path)) {
      act(
          path,
          "read",
          (files, root, file) -> {
            files.download(root, file, path);
            return true;
          });
    }
    return path;
  }

  /** The names in a mirrored folder's original. Those of folders end in a slash. */
  public static List<String> list(Path folder) {
    return act(folder, "read", Store::list);
  }

  /** Sends a file to where a mirrored path leads. */
  public static void send(Path from, Path to) {
    act(
        to,
        "written",
        (files, root, file) -> {
          files.upload(from, root, file);
          return true;
        });
  }

  /** A text with URLs in place of the mirror's paths. */
  public static String shown(String text) {
    return MIRRORED.matcher(text).replaceAll("$1://");
  }

  private static <T> T act(Path path, String verb, Action<T> action) {
    Path inside = MIRROR.relativize(path);
    String file =
        inside.getNameCount() == 1 ? "" : inside.subpath(1, inside.getNameCount()).toString();
    try {
      return action.on(store(), shown(MIRROR.resolve(inside.getName(0)) + "/"), file);
    } catch (IOException e) {
      throw new InputException(
          shown(path.toString()), "cannot be " + verb + ": " + store().reason(e));
    }
  }

  private static synchronized Store store() {
    if (store == null) {
      store =
          ServiceLoader.load(Store.class, Remote.class.getClassLoader())
              .findFirst()
              .orElseThrow(() -> new IllegalStateException("this build of sortie reads no URL"));
      Scratch.keep(MIRROR);
    }
    return store;
  }
}
