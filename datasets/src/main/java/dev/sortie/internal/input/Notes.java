package dev.sortie.internal.input;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells the user, on standard error, of input that was read in one of two possible ways. */
public final class Notes {
  private static final Set<String> TOLD = ConcurrentHashMap.newKeySet();

  private Notes() {}

  /** Prints a note, unless this process already has. A study's files are read many times. */
  public static void once(String sentence) {
    if (TOLD.add(sentence)) {
      System.err.println("Note: " + sentence.replaceAll("\\p{Cc}+", " "));
    }
  }
}
