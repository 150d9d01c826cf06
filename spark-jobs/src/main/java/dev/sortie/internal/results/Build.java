package dev.sortie.internal.results;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.util.Properties;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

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

  /**
   * A checksum of sortie's compiled classes, which tells two builds apart where their commits
   * cannot. Empty if it does not run from a jar.
   */
  public static String code() {
    CRC32 sum = new CRC32();
    try (ZipFile jar =
        new ZipFile(
            new File(Build.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      jar.stream()
          .filter(entry -> entry.getName().matches("dev/sortie/(?!internal/shaded/).*class"))
          .mapToLong(ZipEntry::getCrc)
          .sorted()
          .forEach(crc -> sum.update(ByteBuffer.allocate(Long.BYTES).putLong(crc).flip()));
      return Long.toHexString(sum.getValue());
    } catch (IOException | URISyntaxException | IllegalArgumentException e) {
      return "";
    }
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
