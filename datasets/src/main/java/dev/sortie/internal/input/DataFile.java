package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A data file on disk, which may be far too large to hold. */
public final class DataFile {
  private final String name;
  private final Path path;
  private final Account account;
  private final Origin origin;

  /** The file that a study names, as all that was unpacked from it shares it. */
  private static final class Origin {
    final Path path;
    @Nullable List<DataFile> unpacked;
    volatile boolean hasCompanions;

    Origin(Path path) {
      this.path = path;
    }
  }

  /** Reads parts of an open file. */
  @FunctionalInterface
  public interface Reader<T> {
    /** Returns what it found. */
    T read(Open file) throws IOException;
  }

  /** An open file. */
  public static final class Open {
    private final FileChannel channel;

    private Open(FileChannel channel) {
      this.channel = channel;
    }

    /** The file's length in bytes. */
    public long size() throws IOException {
      return channel.size();
    }

    /** Some bytes, big-endian. A length that a damaged file gives costs no memory. */
    public ByteBuffer at(long offset, long length) throws IOException {
      if (offset < 0 || length < 0 || length > Integer.MAX_VALUE - 8 || offset > size() - length) {
        throw new EOFException();
      }
      ByteBuffer bytes = ByteBuffer.allocate((int) length);
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, offset + bytes.position()) < 0) {
          throw new EOFException();
        }
      }
      return bytes.flip();
    }

    /** The bytes from an offset on. Only the latest stream may be read, and none needs closing. */
    public InputStream from(long offset) throws IOException {
      if (offset < 0 || offset > size()) {
        throw new EOFException();
      }
      return new BufferedInputStream(Channels.newInputStream(channel.position(offset))) {
        @Override
        public void close() {}
      };
    }
  }

  /** A file by its path, and by how the study or case spells that. */
  public DataFile(String name, Path path) {
    this(name, path, new Account("", List.of(name)), new Origin(path));
  }

  private DataFile(String name, Path path, Account account, Origin origin) {
    this.name = name;
    this.path = path;
    this.account = account;
    this.origin = origin;
  }

  /** The name for messages. A file from an archive has the archive's name before its own. */
  public String name() {
    return name;
  }

  /** Where the bytes are. Its last part is the file's own name, without {@code .gz} or the like. */
  public Path path() {
    return path;
  }

  /** The account of the layer that it is being read for. */
  public Account account() {
    return account;
  }

  /** The same file, read for another layer. */
  public DataFile with(Account other) {
    return new DataFile(name, path, other, origin);
  }

  /** A file that was unpacked from this one. */
  public DataFile member(String memberName, Path memberPath) {
    return new DataFile(memberName, memberPath, account, origin);
  }

  /** Whether it came out of an archive. */
  public boolean isUnpacked() {
    return !path.equals(origin.path);
  }

  /** The files in this archive. It is unpacked once, however many layers and worlds use it. */
  public List<DataFile> unpacked(Function<DataFile, List<DataFile>> unpack) {
    synchronized (origin) {
      if (origin.unpacked == null) {
        origin.unpacked = unpack.apply(this);
      }
      return origin.unpacked.stream().map(member -> member.with(account)).toList();
    }
  }

  /** Opens the file for a reader. An index or a length that leads nowhere means damage. */
  public <T> T read(Reader<T> reader) {
    try (FileChannel channel = FileChannel.open(path)) {
      return reader.read(new Open(channel));
    } catch (AccessDeniedException e) {
      throw error("permission denied");
    } catch (EOFException
        | BufferUnderflowException
        | IndexOutOfBoundsException
        | ArithmeticException e) {
      throw error("is cut off or damaged");
    } catch (IOException e) {
      throw error("is damaged or cannot be read: " + e.getMessage());
    }
  }

  /** The first bytes, one to a character, by which a format is recognised. */
  public String start() {
    byte[] bytes = read(file -> file.at(0, Math.min(file.size(), 1024)).array());
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  /** The file whose name is this one's with more at its end, if there is one. */
  public Optional<DataFile> beside(String ending) {
    return companion(path.getFileName() + ending);
  }

  /** The file with this one's name and another extension, such as {@code .prj}, in either case. */
  public Optional<DataFile> withExtension(String extension) {
    String stem = String.valueOf(path.getFileName()).replaceFirst("\\.\\w+$", "");
    return companion(stem + extension)
        .or(() -> companion(stem + extension.toUpperCase(Locale.ROOT)));
  }

  /** A file that this one needs, by a path from its folder or from that of its archive. */
  public Optional<DataFile> companion(String relative) {
    String shown = name.substring(0, name.lastIndexOf('/') + 1) + relative;
    if (isUnpacked() && Files.isRegularFile(path.resolveSibling(relative))) {
      return Optional.of(member(shown, path.resolveSibling(relative)));
    }
    // A URL in a data file is never opened.
    Path other =
        Remote.fetch(
            origin.path.resolveSibling(""), Remote.isUrl(relative) ? "./" + relative : relative);
    if (!Files.isRegularFile(other)) {
      return Optional.empty();
    }
    origin.hasCompanions = true;
    return Optional.of(new DataFile(shown, other).with(account));
  }

  /** The whole file as text. */
  public String text() {
    return Encodings.decode(bytes(), name);
  }

  /** The whole file. */
  public byte[] bytes() {
    if (read(Open::size) > InputFiles.MAX_BYTES) {
      throw error("is over the limit of " + (InputFiles.MAX_BYTES >> 20) + " MB");
    }
    return read(file -> file.at(0, file.size()).array());
  }

  /** Whether a results folder can keep a copy: it is small, and needs no file beside it. */
  public boolean canBeCopied() {
    return !origin.hasCompanions && read(Open::size) <= InputFiles.MAX_BYTES;
  }

  /** An error about this file. */
  public InputException error(String problem) {
    return new InputException(name, problem);
  }
}
