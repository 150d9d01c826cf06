package dev.sortie.internal.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Packs files for the tests. */
public final class Archives {
  private interface Packer {
    void pack(OutputStream out) throws IOException;
  }

  private Archives() {}

  public static byte[] zip(Map<String, byte[]> files) {
    return pack(
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
              ZipEntry entry = new ZipEntry(file.getKey());
              entry.setTime(1_000_000_000_000L);
              zip.putNextEntry(entry);
              zip.write(file.getValue());
            }
          }
        });
  }

  public static byte[] tar(String name, byte[] content) {
    return pack(
        out -> {
          try (TarArchiveOutputStream tar = new TarArchiveOutputStream(out)) {
            TarArchiveEntry entry = new TarArchiveEntry(name, true);
            entry.setSize(content.length);
            entry.setModTime(0);
            tar.putArchiveEntry(entry);
            tar.write(content);
            tar.closeArchiveEntry();
          }
        });
  }

  public static byte[] gzip(byte[] content) {
    return pack(
        out -> {
          try (OutputStream gzip = new GZIPOutputStream(out)) {
            gzip.write(content);
          }
        });
  }

  public static byte[] bzip2(byte[] content) {
    return pack(
        out -> {
          try (OutputStream bzip2 = new BZip2CompressorOutputStream(out)) {
            bzip2.write(content);
          }
        });
  }

  /** Streams of gzip or bzip2 that are joined unpack as one. */
  public static byte[] repeated(byte[] packed, int times) {
    return pack(
        out -> {
          for (int i = 0; i < times; i++) {
            out.write(packed);
          }
        });
  }

  private static byte[] pack(Packer packer) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      packer.pack(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
