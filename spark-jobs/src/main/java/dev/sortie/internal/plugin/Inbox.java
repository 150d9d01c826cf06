package dev.sortie.internal.plugin;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Messages between an executor and its own child JVM. */
final class Inbox {
  /** The last message of a stream that has ended. */
  static final String CLOSED = "closed";

  private Inbox() {}

  static void send(ObjectOutputStream out, Object message) throws IOException {
    out.writeObject(message);
    out.reset();
    out.flush();
  }

  /** Reads on a thread of its own, so that waiting can time out and the end is always seen. */
  static BlockingQueue<Object> listen(InputStream stream, Runnable atEnd) {
    BlockingQueue<Object> messages = new LinkedBlockingQueue<>();
    inBackground(
        () -> {
          try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(stream))) {
            while (true) {
              messages.add(in.readObject());
            }
          } catch (IOException | ClassNotFoundException e) {
            messages.add(CLOSED);
            atEnd.run();
          }
        });
    return messages;
  }

  static Thread inBackground(Runnable task) {
    Thread thread = new Thread(task, "sortie-pipe");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
