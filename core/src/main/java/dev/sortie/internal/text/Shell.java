package dev.sortie.internal.text;

/** Writes commands for users to paste. */
public final class Shell {
  private Shell() {}

  /** A word that a shell takes as it stands. */
  public static String quote(String word) {
    return word.matches("[\\w./:@+,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
