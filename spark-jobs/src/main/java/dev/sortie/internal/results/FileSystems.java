package dev.sortie.internal.results;

import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.hadoop.fs.permission.FsPermission;

/** Opens Hadoop's file systems, with the settings that the user gave. */
final class FileSystems {
  private static final String HADOOP_PREFIX = "spark.hadoop.";
  private static final String S3A = "org.apache.hadoop.fs.s3a.S3AFileSystem";

  /** A local disk without checksum files, and without a shell command for every new file. */
  static final class LocalDisk extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) {
      // The umask has already set it.
    }
  }

  private FileSystems() {}

  /** What spark-submit, or else SORTIE_JAVA_OPTS, gave as {@code spark.hadoop.*}. */
  static Map<String, String> givenSettings() {
    Map<String, String> settings = new HashMap<>();
    // As Amazon's own tools do.
    String endpoint =
        System.getenv().getOrDefault("AWS_ENDPOINT_URL_S3", System.getenv("AWS_ENDPOINT_URL"));
    if (endpoint != null && !endpoint.isBlank()) {
      settings.putAll(Map.of("fs.s3a.endpoint", endpoint, "fs.s3a.path.style.access", "true"));
    }
    for (String key : System.getProperties().stringPropertyNames()) {
      if (key.startsWith(HADOOP_PREFIX)) {
        settings.put(key.substring(HADOOP_PREFIX.length()), System.getProperty(key));
      }
    }
    return settings;
  }

  static Configuration configuration(Map<String, String> settings) {
    Configuration conf = new Configuration();
    // Storage tries again itself. The connector's own tries would hide a dead address for minutes.
    for (String key : List.of("fs.s3a.retry.limit", "fs.s3a.attempts.maximum")) {
      String[] sources = conf.getPropertySources(key);
      if (sources == null || List.of(sources).equals(List.of("core-default.xml"))) {
        conf.setInt(key, 1);
      }
    }
    settings.forEach(conf::set);
    // Ctrl-C still has finished work to write while the JVM shuts down.
    conf.setBoolean("fs.automatic.close", false);
    return conf;
  }

  /** Under spark-submit a plain path is on the cluster's file system, as for any job. */
  static boolean keepsPathsLocal(Map<String, String> settings, Configuration conf) {
    boolean isLauncher = System.getProperty("sortie.launcher") != null;
    return (isLauncher && !settings.containsKey("fs.defaultFS"))
        || FileSystem.getDefaultUri(conf).getScheme().equals("file");
  }

  static FileSystem open(URI uri, Configuration conf) throws IOException {
    if ("file".equals(uri.getScheme())) {
      FileSystem disk = new LocalDisk();
      disk.initialize(URI.create("file:///"), conf);
      return disk;
    }
    try {
      return FileSystem.newInstance(uri, conf);
    } catch (UnsupportedFileSystemException e) {
      if (!"s3".equals(uri.getScheme())) {
        throw withoutConnector(uri, e);
      }
      // Where a cluster has no connector of its own for it, s3: is what people mean by s3a:.
      conf.set("fs.s3.impl", S3A);
      return open(uri, conf);
    } catch (RuntimeException | LinkageError e) {
      throw e instanceof LinkageError || e.getCause() instanceof ClassNotFoundException
          ? withoutConnector(uri, e)
          : new IOException(e.getMessage(), e);
    }
  }

  private static IOException withoutConnector(URI uri, Throwable cause) {
    IOException fault =
        new IOException(
            "there is no connector for "
                + uri.getScheme()
                + ":; give its jars to spark-submit with --jars or --packages, or to sortie in SORTIE_CLASSPATH ("
                + cause.getMessage()
                + ")");
    fault.addSuppressed(cause);
    return fault;
  }
}
