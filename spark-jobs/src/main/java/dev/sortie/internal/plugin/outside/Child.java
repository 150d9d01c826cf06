package dev.sortie.internal.plugin.outside;

import dev.sortie.internal.domain.Wire;
import dev.sortie.internal.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A running program. It reads descriptor 3 and writes descriptor 4, and cannot outlive this JVM.
 */
final class Child implements Closeable {
  private static final String CONNECT = "exec \"$@\" 3<&0 4>&1 1>&2 </dev/null";

  /** Its input ends when this JVM does, however that comes about. */
  private static final String GUARD = "read line; kill -9 \"-$1\"";

  private static final long LOOK_MS = 50;
  private static final Map<?, ?> END = Map.of("type", "ended");

  /** Libraries that keep a spinning thread on every core would slow the other cores' planners. */
  private static final Map<String, String> USUAL_ENVIRONMENT =
      Map.of("OMP_NUM_THREADS", "1", "PYTHONHASHSEED", "0");

  final Family family = Family.fromNowOn();
  final Output output;

  private final Process process;
  private final Process guard;
  private final BlockingQueue<Map<?, ?>> inbox = new ArrayBlockingQueue<>(1024);
  private long lookedNanos = System.nanoTime();
  private volatile boolean isClosed;

  Child(List<String> command, boolean showsOutput) throws IOException {
    output = new Output(showsOutput);
    ProcessBuilder builder = inOwnGroup(CONNECT, command);
    USUAL_ENVIRONMENT.forEach(builder.environment()::putIfAbsent);
    process = output.start(builder);
    guard =
        inOwnGroup(GUARD, List.of("" + process.pid()))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectErrorStream(true)
            .start();
    Thread listener = new Thread(this::listen, "sortie-child");
    listener.setDaemon(true);
    listener.start();
  }

  /** Java cannot start a process group. Linux has a command that does, and macOS has Perl. */
  private static ProcessBuilder inOwnGroup(String script, List<String> arguments) {
    List<String> command =
        new ArrayList<>(
            Program.find("setsid")
                .map(List::of)
                .orElse(List.of("/usr/bin/perl", "-e", "setpgrp; exec @ARGV")));
    command.addAll(List.of("/bin/sh", "-c", script, "sortie"));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }

  private void listen() {
    try {
      InputStream in = process.getInputStream();
      for (Map<?, ?> next = JsonLines.read(in);
          next != null && !isClosed;
          next = JsonLines.read(in)) {
        inbox.put(next);
      }
      inbox.put(END);
    } catch (IOException | InterruptedException e) {
      inbox.offer(END);
    }
  }

  /**
   * Sends a message, and the bytes of its arrays. If the child has ended, {@link #next} says so.
   */
  void send(Map<String, Object> message, List<Wire.Array> arrays) {
    try {
      OutputStream out = process.getOutputStream();
      out.write(JsonLines.write(message));
      for (Wire.Array array : arrays) {
        out.write(array.bytes());
      }
      out.flush();
    } catch (IOException e) {
      inbox.offer(END);
    }
  }

  /**
   * The next message, of the type "ended" if there will be no more. Null every so often, so that
   * the caller can look at its limits.
   */
  @Nullable Map<?, ?> next() throws InterruptedException {
    boolean wasAlive = process.isAlive();
    if (System.nanoTime() - lookedNanos < LOOK_MS * 1_000_000) {
      Map<?, ?> message = inbox.poll(LOOK_MS, TimeUnit.MILLISECONDS);
      // A child of the child may keep the pipe open.
      if (message != null || !wasAlive) {
        return message == null ? END : message;
      }
    }
    output.collect();
    lookedNanos = System.nanoTime();
    return null;
  }

  /** Why a message that was not wanted came, in words. */
  String explain(Map<?, ?> message) throws InterruptedException {
    Object type = message.get("type");
    if ("error".equals(type)) {
      return String.valueOf(message.get("reason"));
    } else if ("garbled".equals(type)) {
      return "it broke the protocol: " + message.get("reason");
    } else if (!"ended".equals(type)) {
      return "it broke the protocol: a message of the type "
          + Text.show(type)
          + " came out of turn";
    } else if (!process.waitFor(2, TimeUnit.SECONDS)) {
      return "it closed its descriptor 3 or 4";
    }
    return switch (process.exitValue()) {
      case 128 + 6 -> "its process aborted (signal 6)";
      case 128 + 8 -> "its process met an arithmetic fault (signal 8)";
      case 128 + 9 -> "its process was killed (signal 9), as when a machine runs out of memory";
      case 128 + 11 -> "its process met a segmentation fault (signal 11)";
      default -> "its process ended with status " + process.exitValue();
    };
  }

  boolean hasChildren() {
    return process.children().findAny().isPresent();
  }

  boolean isClosed() {
    return isClosed;
  }

  @Override
  public void close() {
    if (isClosed) {
      return;
    }
    isClosed = true;
    try (output) {
      // Those that have left the group can be found only while their parents live.
      new Family(process.toHandle()).kill();
      guard.getOutputStream().close();
      guard.waitFor(2, TimeUnit.SECONDS);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      family.kill();
      inbox.clear();
    }
  }
}
