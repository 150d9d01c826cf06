package dev.sortie.internal.plugin;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Messages between an executor and its own child JVM. */
final class Inbox {
  /** The last message of a stream that has ended. */
  static final String CLOSED = "closed";

  private Inbox() {}

  /** Both ends are the same build, so a class goes by its name alone, which is much quicker. */
  static ObjectOutputStream writer(OutputStream stream) throws IOException {
    return new ObjectOutputStream(new BufferedOutputStream(stream)) {
      @Override
      protected void writeClassDescriptor(ObjectStreamClass type) throws IOException {
        writeUTF(type.getName());
      }
    };
  }

  private static ObjectInputStream reader(InputStream stream) throws IOException {
    Map<String, ObjectStreamClass> types = new HashMap<>();
    return new ObjectInputStream(new BufferedInputStream(stream)) {
      @Override
      protected ObjectStreamClass readClassDescriptor() throws IOException, ClassNotFoundException {
        String name = readUTF();
        ObjectStreamClass type = types.get(name);
        if (type == null) {
          type = ObjectStreamClass.lookupAny(Class.forName(name));
          types.put(name, type);
        }
        return type;
      }

      @Override
      protected Class<?> resolveClass(ObjectStreamClass type) {
        return type.forClass();
      }
    };
  }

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
          try (ObjectInputStream in = reader(stream)) {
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
