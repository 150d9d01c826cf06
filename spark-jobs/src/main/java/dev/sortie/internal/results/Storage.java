package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * A folder on any of Hadoop's file systems, with files named relative to it. It asks only that one
 * file can appear whole; no folder is ever renamed.
 */
public final class Storage {
  private static final String HADOOP_PREFIX = "spark.hadoop.";

  final FileSystem fs;

  private final Path root;
  private final String name;

  /** A local disk without checksum files, and without a shell command for every new file. */
  private static final class LocalDisk extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) {
      // The umask has already set it.
    }
  }

  Storage(FileSystem fs, Path root, String name) {
    this.fs = fs;
    this.root = root;
    this.name = name;
  }

  /** Opens a path or a URL, with the Hadoop settings that spark-submit gave. */
  public static Storage at(String location) {
    Configuration conf = new Configuration();
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith(HADOOP_PREFIX)) {
        conf.set(key.substring(HADOOP_PREFIX.length()), System.getProperty(key));
      }
    }
    // Ctrl-C still has finished work to write while the JVM shuts down.
    conf.setBoolean("fs.automatic.close", false);
    try {
      boolean isUrl = location.matches("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");
      boolean onDisk = !isUrl && FileSystem.getDefaultUri(conf).getScheme().equals("file");
      Path root =
          onDisk
              ? new Path("file", null, new File(location).getAbsolutePath())
              : new Path(location);
      if (!"file".equals(root.toUri().getScheme())) {
        FileSystem fs = FileSystem.newInstance(root.toUri(), conf);
        return new Storage(fs, fs.makeQualified(root), location);
      }
      FileSystem disk = new LocalDisk();
      disk.initialize(URI.create("file:///"), conf);
      return new Storage(disk, root, location);
    } catch (IOException | RuntimeException e) {
      throw new InputException(location, "cannot be opened: " + e.getMessage());
    }
  }

  /** The folder as the user named it. */
  public String name() {
    return name;
  }

  /** A file's absolute path, or its URL if it is not on a local disk. */
  public String locate(String file) {
    return fs instanceof LocalDisk ? path(file).toUri().getPath() : path(file).toString();
  }

  Path path(String file) {
    return file.isEmpty() ? root : new Path(root, new Path(null, null, "./" + file));
  }

  boolean exists(String file) throws IOException {
    return fs.exists(path(file));
  }

  /** The names in a folder, sorted; none if it is missing. */
  List<String> list(String folder) throws IOException {
    try {
      return Arrays.stream(fs.listStatus(path(folder)))
          .map(status -> status.getPath().getName())
          .sorted()
          .toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  byte[] read(String file) throws IOException {
    try (InputStream in = fs.open(path(file))) {
      return in.readAllBytes();
    }
  }

  void write(String file, byte[] bytes) throws IOException {
    try (OutputStream out = fs.create(path(file), true)) {
      out.write(bytes);
    }
  }

  void delete(String fileOrFolder) throws IOException {
    fs.delete(path(fileOrFolder), true);
  }

  /** Gives a finished file its name, in place of any file of that name. */
  void publish(String from, String to) throws IOException {
    if (fs instanceof LocalDisk disk) {
      // Otherwise a power cut could leave the name without the bytes.
      try (FileOutputStream out = new FileOutputStream(disk.pathToFile(path(from)), true)) {
        out.getFD().sync();
      }
    } else if (exists(to)) {
      delete(to);
    }
    fs.mkdirs(path(to).getParent());
    if (!fs.rename(path(from), path(to))) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }
}
