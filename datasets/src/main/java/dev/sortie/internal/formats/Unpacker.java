package dev.sortie.internal.formats;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Scratch;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** Unpacks an archive, and those inside it, to scratch files. All of them share one budget. */
final class Unpacker {
  private static final int MAX_DEPTH = 3;
  private static final int MAX_FILES = 2000;
  private static final long MAX_BYTES = 1L << 30;

  /** A small file may grow to this, as a tile of open sea does; a large one by the ratio. */
  private static final long ALWAYS_ALLOWED_BYTES = 128L << 20;

  private static final long MAX_RATIO = 100;

  /** What macOS adds to an archive. */
  private static final Pattern LITTER =
      Pattern.compile("(?s)(.*/)?(__MACOSX/.*|\\._.*|\\.DS_Store)");

  private static final Pattern UNSAFE = Pattern.compile("[^ -~]|[:*?\"<>|]");

  private final DataFile archive;
  private final long allowedBytes;
  private final Path scratch = Scratch.folder();
  private final List<DataFile> plain = new ArrayList<>();
  private long bytes;
  private int files;

  private Unpacker(DataFile archive) {
    this.archive = archive;
    long packedBytes = archive.read(DataFile.Open::size);
    allowedBytes = Math.min(MAX_BYTES, Math.max(ALWAYS_ALLOWED_BYTES, MAX_RATIO * packedBytes));
  }

  /** The plain files in an archive, in the order of their names. */
  static List<DataFile> unpack(DataFile archive) {
    Unpacker unpacker = new Unpacker(archive);
    try {
      unpacker.add(archive, 0);
    } catch (InputException e) {
      Scratch.delete(unpacker.scratch);
      throw e;
    }
    return unpacker.plain.stream().sorted(Comparator.comparing(DataFile::name)).toList();
  }

  private void add(DataFile file, int depth) {
    Format format = Format.of(file);
    if (!format.isPacked()) {
      plain.add(file);
      return;
    } else if (depth == MAX_DEPTH) {
      throw archive.error("nests archives more than " + MAX_DEPTH + " deep; unpack it first");
    }
    Path folder = scratch.resolve(String.valueOf(files));
    List<DataFile> members =
        file.read(
            open -> {
              try {
                return switch (format) {
                  case ZIP -> unzip(file, folder);
                  case TAR -> untar(file, open.from(0), folder);
                  case GZIP -> inflate(file, new GZIPInputStream(open.from(0), 1 << 16), folder);
                  default ->
                      inflate(file, new BZip2CompressorInputStream(open.from(0), true), folder);
                };
              } catch (IllegalArgumentException e) {
                throw file.error("is a damaged " + format.label() + " file");
              }
            });
    members.forEach(member -> add(member, depth + 1));
  }

  private List<DataFile> inflate(DataFile file, InputStream packed, Path folder)
      throws IOException {
    String name = String.valueOf(file.path().getFileName());
    try (InputStream in = packed) {
      Path path = write(in, folder, name.replaceFirst("(?i)(?<=[^.])\\.(gz|gzip|bz2|bzip2)$", ""));
      return List.of(file.member(file.name(), path));
    }
  }

  private List<DataFile> unzip(DataFile file, Path folder) throws IOException {
    List<DataFile> members = new ArrayList<>();
    // A name that is marked as UTF-8 is still read so; any other cannot then be malformed.
    try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
      List<? extends ZipEntry> entries = zip.stream().limit(MAX_FILES + 1L).toList();
      if (entries.size() > MAX_FILES) {
        throw tooMany();
      }
      for (ZipEntry entry : entries) {
        String name = safeName(file, entry.getName());
        if (!name.endsWith("/") && !LITTER.matcher(name).matches()) {
          requireRoom(entry.getSize());
          CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
          members.add(file.member(file.name() + "/" + name, write(in, folder, name)));
          if (in.getChecksum().getValue() != entry.getCrc()) {
            throw file.error("is damaged: " + Text.show(name) + " fails its checksum");
          }
        }
      }
    }
    return members;
  }

  private List<DataFile> untar(DataFile file, InputStream packed, Path folder) throws IOException {
    List<DataFile> members = new ArrayList<>();
    // By its parent's type, whose methods are the same in every version that Spark ships.
    ArchiveInputStream<? extends ArchiveEntry> tar = new TarArchiveInputStream(packed);
    for (ArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      String name = safeName(file, entry.getName());
      if (entry instanceof TarArchiveEntry own && (own.isSymbolicLink() || own.isLink())) {
        throw file.error("holds the link " + Text.show(name) + "; unpack it first");
      } else if (!entry.isDirectory() && !LITTER.matcher(name).matches()) {
        members.add(file.member(file.name() + "/" + name, write(tar, folder, name)));
      }
    }
    return members;
  }

  private static String safeName(DataFile file, String given) {
    String name = given.replace('\\', '/');
    if (name.isEmpty() || name.startsWith("/") || ("/" + name + "/").contains("/../")) {
      throw file.error("holds " + Text.show(given) + ", a name that leads out of the archive");
    }
    return name;
  }

  private Path write(InputStream in, Path folder, String name) throws IOException {
    if (++files > MAX_FILES) {
      throw tooMany();
    }
    // Not every disk and locale takes every character.
    Path path =
        folder.resolve(UNSAFE.matcher(name).replaceAll(c -> "%" + (int) c.group().charAt(0)));
    try {
      Files.createDirectories(path.resolveSibling("."));
      try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW)) {
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
          requireRoom(count);
          bytes += count;
          out.write(buffer, 0, count);
        }
      }
    } catch (FileSystemException e) {
      throw archive.error("holds " + Text.show(name) + " twice, or no file can have that name");
    }
    return path;
  }

  private void requireRoom(long moreBytes) {
    if (moreBytes > allowedBytes - bytes) {
      throw archive.error(
          "unpacks to over " + (allowedBytes >> 20) + " MB; if you trust it, unpack it first");
    }
  }

  private InputException tooMany() {
    return archive.error("holds over " + MAX_FILES + " files; unpack it, and name those to read");
  }
}
