package dev.sortie.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Wording shared by error messages. */
public final class Text {
  private static final int LONGEST_QUOTE = 60;

  private Text() {}

  /** A user's value, short enough for a one-line message. */
  public static String show(@Nullable Object value) {
    if (value == null) {
      return "nothing";
    } else if (value instanceof Map) {
      return "a mapping";
    } else if (value instanceof List) {
      return "a list";
    } else if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(7));
      String plain = rounded.stripTrailingZeros().toPlainString();
      return plain.length() > 20 ? number.toString() : plain;
    }
    String text = shorten(value.toString());
    return value instanceof String ? "'" + text + "'" : text;
  }

  /** The tail of a message about an unknown name: the nearest known one, or all of them. */
  public static String suggest(String unknown, Collection<String> known) {
    String word = shorten(unknown);
    return known.stream()
        .min(Comparator.comparingInt(name -> distance(word, name)))
        .map(
            name ->
                isTypo(word, name) || name.startsWith(word) || word.startsWith(name)
                    ? "; did you mean '" + name + "'?"
                    : "; the nearest is '" + name + "' (known: " + String.join(", ", known) + ")")
        .orElse("; none is taken here");
  }

  /** Whether {@code word} is likely a slip for {@code name}, and not a sibling such as y for x. */
  public static boolean isTypo(String word, String name) {
    boolean otherAxis = word.matches("[xyz]_.*") && word.charAt(0) != name.charAt(0);
    return !otherAxis && distance(shorten(word), name) <= Math.min(2, name.length() / 2);
  }

  private static String shorten(String text) {
    return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
  }

  /** Levenshtein's distance. */
  private static int distance(String a, String b) {
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
