package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;

/** The lines of a text file that are not blank, with errors that name the file and the line. */
public final class TextLines {
  private final String name;
  private final Iterator<String> lines;
  private int number;
  private int linesRead;

  public TextLines(String name, byte[] bytes) {
    this.name = name;
    this.lines = Encodings.decode(bytes).lines().iterator();
  }

  /** The next line's words; none at the end of the file. */
  public List<String> next() {
    List<String> words = List.of();
    while (words.isEmpty() && lines.hasNext()) {
      linesRead++;
      words = words(lines.next());
      number = words.isEmpty() ? number : linesRead;
    }
    return words;
  }

  /** A line's words. A byte order mark, a no-break space or a DOS end-of-file mark is a space. */
  public static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer parts = new StringTokenizer(line, " \t\f\ufeff\u00a0\u001a");
        parts.hasMoreTokens(); ) {
      words.add(parts.nextToken());
    }
    return words;
  }

  /** A whole number from 0 to {@code most}. */
  public int whole(String word, String what, int most) {
    try {
      int value = Integer.parseInt(word);
      if (value >= 0 && value <= most) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw notInRange(word, what, most);
    }
    throw notInRange(word, what, most);
  }

  private InputException notInRange(String word, String what, int most) {
    return error(what + " must be a whole number from 0 to " + most + ", not " + Text.show(word));
  }

  /** An error at the latest line that had words. */
  public InputException error(String problem) {
    return new InputException(number == 0 ? name : name + ":" + number, problem);
  }
}
