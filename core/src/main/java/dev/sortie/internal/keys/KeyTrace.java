package dev.sortie.internal.keys;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Tells a listener of each key that is asked for. There is none unless the schema is being made.
 */
public final class KeyTrace {
  /** How a key was asked for. */
  public enum Kind {
    /** Only whether it was given. */
    NAMED,
    /** Under every name of its unit's kind. */
    IN_ANY_UNIT,
    ANY,
    NUMBER,
    WHOLE,
    NUMBERS,
    FLAG,
    TEXT,
    CHOICE,
    SECTION,
    SECTIONS
  }

  /** A key by its dotted path, with the options of a choice. */
  public record Asked(String path, Kind kind, List<String> options) {}

  private static volatile @Nullable Consumer<Asked> listener;

  private KeyTrace() {}

  /** Runs a reader of keys, and reports what it asks for. */
  public static void during(Runnable reader, Consumer<Asked> heard) {
    listener = heard;
    try {
      reader.run();
    } finally {
      listener = null;
    }
  }

  public static boolean isOn() {
    return listener != null;
  }

  public static void tell(String path, Kind kind, List<String> options) {
    Consumer<Asked> heard = listener;
    if (heard != null) {
      heard.accept(new Asked(path, kind, options));
    }
  }
}
