package dev.sortie.internal.plugin.outside;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * What a child prints. It goes to a file with no name, so the child never waits for a reader, and
 * all that it printed before a message is there when the message comes.
 */
final class Output implements Closeable {
  private static final int TAIL_BYTES = 1000;
  private static final int MOST_BYTES = 1 << 20;

  private final Path path = Files.createTempFile("sortie-output", "");
  private final RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw");
  private final boolean isShown;
  private String tail = "";

  /** Makes the file. What is shown is also copied to standard error. */
  Output(boolean isShown) throws IOException {
    this.isShown = isShown;
  }

  /** Starts a process whose standard error is this. */
  Process start(ProcessBuilder builder) throws IOException {
    try {
      return builder.redirectError(ProcessBuilder.Redirect.appendTo(path.toFile())).start();
    } finally {
      Files.delete(path);
    }
  }

  /** Reads what is new. Call it often, or a child that prints without end fills the disk. */
  synchronized void collect() {
    try {
      long length = file.length();
      file.seek(Math.max(file.getFilePointer(), length - (isShown ? MOST_BYTES : TAIL_BYTES)));
      byte[] bytes = new byte[(int) Math.max(0, length - file.getFilePointer())];
      file.readFully(bytes);
      if (isShown) {
        System.err.write(bytes, 0, bytes.length);
        System.err.flush();
      }
      String text = tail + new String(bytes, StandardCharsets.UTF_8);
      tail = text.substring(Math.max(0, text.length() - TAIL_BYTES));
      if (length > MOST_BYTES) {
        file.setLength(0);
      }
    } catch (IOException e) {
      // It is closed, so what was read before is all.
    }
  }

  /** The end of what was printed since the last call, without terminal codes. */
  synchronized String take() {
    collect();
    String text =
        tail.replaceAll("\u001b\\[[0-9;]*[A-Za-z]|[\\p{Cntrl}&&[^\n\t]]|\\p{Cs}", "").strip();
    tail = "";
    return text;
  }

  @Override
  public synchronized void close() throws IOException {
    collect();
    file.close();
  }
}
