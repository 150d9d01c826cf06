package dev.sortie.internal.results;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;

/**
 * A file as Parquet reads it. Whatever the store fails at is a {@link StoreException}, so that any
 * other fault lies in the bytes.
 */
final class StoredFile implements InputFile {
  /** A smaller file is read at once, so that it cannot be replaced halfway. */
  static final int BLOCK_BYTES = 1 << 20;

  /** Enough for most footers. */
  private static final int TAIL_BYTES = 1 << 16;

  private final Storage storage;
  private final String file;
  private final long length;
  private byte[] block = new byte[0];
  private long blockOffset;
  private long position;

  StoredFile(Storage storage, String file, long listedLength) {
    this.storage = storage;
    this.file = file;
    if (listedLength <= BLOCK_BYTES) {
      block = fetch(0, -1);
    }
    length = listedLength <= BLOCK_BYTES ? block.length : listedLength;
  }

  private byte[] fetch(long offset, int bytes) {
    try {
      return bytes < 0 ? storage.read(file) : storage.read(file, offset, bytes);
    } catch (IOException e) {
      throw new StoreException(toString(), e);
    }
  }

  /** Whether a writer has put another file in its place. */
  boolean hasChanged() {
    try {
      return storage.status(file).map(now -> now.getLen() != length).orElse(true);
    } catch (IOException e) {
      throw new StoreException(toString(), e);
    }
  }

  @Override
  public long getLength() {
    return length;
  }

  @Override
  public SeekableInputStream newStream() {
    InputStream bytes =
        new InputStream() {
          @Override
          public int read() {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }

          @Override
          public int read(byte[] into, int offset, int most) {
            return position >= length ? -1 : copy(into, offset, most);
          }
        };
    return new DelegatingSeekableInputStream(bytes) {
      @Override
      public long getPos() {
        return position;
      }

      @Override
      public void seek(long to) throws EOFException {
        if (to < 0) {
          throw new EOFException();
        }
        position = to;
      }
    };
  }

  private int copy(byte[] into, int offset, int most) {
    if (position < blockOffset || position >= blockOffset + block.length) {
      blockOffset = Math.min(position, Math.max(0, length - TAIL_BYTES));
      block = fetch(blockOffset, (int) Math.min(length - blockOffset, Math.max(most, BLOCK_BYTES)));
    }
    int count = (int) Math.min(most, blockOffset + block.length - position);
    System.arraycopy(block, (int) (position - blockOffset), into, offset, count);
    position += count;
    return count;
  }

  @Override
  public String toString() {
    return storage.name() + "/" + file;
  }
}
