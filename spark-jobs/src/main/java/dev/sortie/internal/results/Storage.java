package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Notes;
import dev.sortie.internal.input.Remote;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.security.AccessControlException;

/**
 * A folder on any of Hadoop's file systems, with files named relative to it. It asks only that one
 * file can appear whole; no folder is ever renamed. Every call to a remote store is tried again for
 * a while, and so must be safe to repeat.
 */
public final class Storage {
  private static final long PATIENCE_MS = 90_000;

  /** A store that has never answered is more likely misnamed than busy. */
  private static final long FIRST_PATIENCE_MS = 3_000;

  private static final long QUIET_MS = 10_000;
  private static final long LONGEST_PAUSE_MS = 5_000;

  private static final Set<URI> ANSWERED = ConcurrentHashMap.newKeySet();

  private final FileSystem fs;
  private final Path root;
  private final String name;

  /** All that another machine needs to open the same folder. */
  public record Address(String location, Map<String, String> settings) implements Serializable {
    /** Opens it. On a local disk it may be another folder there. */
    public Storage open() {
      return at(location, settings);
    }
  }

  private interface Call<T> {
    T make(boolean isRepeat) throws IOException;
  }

  Storage(FileSystem fs, Path root, String name) {
    this.fs = fs;
    this.root = root;
    this.name = name;
  }

  /** Opens a path or a URL. */
  public static Storage at(String location) {
    return at(location, FileSystems.givenSettings());
  }

  private static Storage at(String location, Map<String, String> settings) {
    Configuration conf = FileSystems.configuration(settings);
    try {
      boolean onDisk = !Remote.isUrl(location) && FileSystems.keepsPathsLocal(settings, conf);
      Path root =
          onDisk
              ? new Path("file", null, new File(location).getAbsolutePath())
              : new Path(location);
      FileSystem fs = FileSystems.open(root.toUri(), conf);
      if (fs instanceof FileSystems.LocalDisk) {
        return new Storage(fs, root, location);
      }
      // A plain path would mean another folder to the launcher, so messages give the URL.
      Path whole = fs.makeQualified(root);
      return new Storage(fs, whole, Remote.isUrl(location) ? location : whole.toString());
    } catch (IOException | RuntimeException e) {
      throw new InputException(location, "cannot be opened: " + reason(e));
    }
  }

  /** What the innermost cause says, in one line. */
  public static String reason(Throwable fault) {
    Throwable cause = fault;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String said =
        Objects.toString(cause.getMessage(), cause.getClass().getSimpleName())
            .lines()
            .findFirst()
            .orElse("");
    if (said.contains("getSubject")) {
      return "this Hadoop needs Java 17 or 21; set JAVA_HOME to the folder of one";
    }
    if (said.contains("Status Code: 403")) {
      return "access denied; check the keys, and what they may do";
    }
    return cause instanceof UnknownHostException ? "unknown host " + said : said;
  }

  /** The folder as the user named it, or its URL if that was a plain path on a cluster. */
  public String name() {
    return name;
  }

  /** For other machines. */
  public Address address() {
    return new Address(root.toString(), FileSystems.givenSettings());
  }

  /** A file's absolute path, or its URL if it is not on a local disk. */
  public String locate(String file) {
    return isLocal() ? path(file).toUri().getPath() : path(file).toString();
  }

  boolean isLocal() {
    return fs instanceof RawLocalFileSystem;
  }

  private Path path(String file) {
    return file.isEmpty() ? root : new Path(root, new Path(null, null, "./" + file));
  }

  Optional<FileStatus> status(String file) throws IOException {
    try {
      return Optional.of(call(isRepeat -> fs.getFileStatus(path(file))));
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  boolean exists(String file) throws IOException {
    return status(file).isPresent();
  }

  /** What is in a folder; nothing if it is missing. */
  List<FileStatus> entries(String folder) throws IOException {
    try {
      return List.of(call(isRepeat -> fs.listStatus(path(folder))));
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  /** The names in a folder, sorted. */
  List<String> list(String folder) throws IOException {
    return entries(folder).stream().map(status -> status.getPath().getName()).sorted().toList();
  }

  byte[] read(String file) throws IOException {
    return call(
        isRepeat -> {
          try (InputStream in = fs.open(path(file))) {
            return in.readAllBytes();
          }
        });
  }

  byte[] read(String file, long offset, int length) throws IOException {
    return call(
        isRepeat -> {
          try (FSDataInputStream in = fs.open(path(file))) {
            byte[] bytes = new byte[length];
            in.readFully(offset, bytes);
            return bytes;
          }
        });
  }

  void download(String file, File to) throws IOException {
    call(
        isRepeat -> {
          try (InputStream in = fs.open(path(file));
              OutputStream out = new FileOutputStream(to)) {
            return in.transferTo(out);
          }
        });
  }

  void upload(File from, String file) throws IOException {
    call(
        isRepeat -> {
          try (InputStream in = new FileInputStream(from);
              OutputStream out = fs.create(path(file), true)) {
            return in.transferTo(out);
          }
        });
  }

  void write(String file, byte[] bytes) throws IOException {
    call(
        isRepeat -> {
          try (OutputStream out = fs.create(path(file), true)) {
            out.write(bytes);
          }
          return true;
        });
  }

  /** Writes a file that is to be {@link #publish published}. */
  void draft(String file, byte[] bytes) throws IOException {
    write(file, bytes);
    if (fs instanceof FileSystems.LocalDisk disk) {
      // Otherwise a power cut could leave the name without the bytes.
      try (FileOutputStream out = new FileOutputStream(disk.pathToFile(path(file)), true)) {
        out.getFD().sync();
      }
    }
  }

  void makeFolder(String folder) throws IOException {
    call(isRepeat -> fs.mkdirs(path(folder)));
  }

  void delete(String fileOrFolder) throws IOException {
    call(isRepeat -> fs.delete(path(fileOrFolder), true));
  }

  /** Gives a finished file its name, in place of any file of that name. */
  void publish(String from, String to) throws IOException {
    call(
        isRepeat -> {
          if (!fs.exists(path(from))) {
            // It was the answer to the last try that was lost.
            if (isRepeat && fs.exists(path(to))) {
              return true;
            }
            throw new FileNotFoundException(from + " is gone");
          }
          if (!(fs instanceof FileSystems.LocalDisk) && fs.exists(path(to))) {
            fs.delete(path(to), false);
          }
          fs.mkdirs(path(to).getParent());
          if (!fs.rename(path(from), path(to))) {
            throw new IOException("cannot rename " + from + " to " + to);
          }
          return true;
        });
  }

  private <T> T call(Call<T> call) throws IOException {
    long startMs = System.nanoTime() / 1_000_000;
    for (int tries = 0; ; tries++) {
      try {
        T answer = call.make(tries > 0);
        ANSWERED.add(fs.getUri());
        return answer;
      } catch (FileNotFoundException e) {
        ANSWERED.add(fs.getUri());
        throw e;
      } catch (IOException | RuntimeException | FSError e) {
        long waitedMs = System.nanoTime() / 1_000_000 - startMs;
        if (isLocal()
            || isRefusal(e)
            || waitedMs > (ANSWERED.contains(fs.getUri()) ? PATIENCE_MS : FIRST_PATIENCE_MS)) {
          throw e instanceof IOException plain ? plain : new IOException(e);
        } else if (waitedMs > QUIET_MS) {
          Notes.once("still trying " + fs.getUri() + ", which keeps failing.");
        }
      }
      pause(Math.min(LONGEST_PAUSE_MS, 100L << Math.min(tries, 10)));
    }
  }

  /** The connector for S3 may be absent, so its fault for a missing bucket goes by name. */
  private static boolean isRefusal(Throwable fault) {
    return fault instanceof AccessDeniedException
        || fault instanceof AccessControlException
        || fault.getClass().getSimpleName().equals("UnknownStoreException");
  }

  static void pause(long ms) throws InterruptedIOException {
    try {
      Thread.sleep(ms);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
