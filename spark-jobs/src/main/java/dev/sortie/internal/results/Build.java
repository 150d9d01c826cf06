package dev.sortie.internal.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** Says which sortie this is. */
public final class Build {
  private Build() {}

  /** sortie's version. */
  public static String version() {
    return properties().getProperty("git.build.version", "unknown");
  }

  /** The commit that was built, with "-dirty" after it if files had been changed. */
  public static String commit() {
    Properties build = properties();
    return build.getProperty("git.commit.id", "unknown")
        + (Boolean.parseBoolean(build.getProperty("git.dirty")) ? "-dirty" : "");
  }

  private static Properties properties() {
    Properties build = new Properties();
    try (InputStream in = Build.class.getResourceAsStream("/sortie-build.properties")) {
      if (in != null) {
        build.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build;
  }
}
