package dev.sortie.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes Markdown in which a user's text stays text. */
public final class MarkdownText {
  private MarkdownText() {}

  /** A table, or nothing if there are no rows. */
  public static String table(List<String> headings, Stream<List<String>> rows) {
    String body = rows.map(MarkdownText::line).collect(Collectors.joining());
    return body.isEmpty() ? "" : line(headings) + "|---".repeat(headings.size()) + "|\n" + body;
  }

  private static String line(List<String> cells) {
    return cells.stream()
        .map(MarkdownText::escape)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  /** An underscore inside a word is plain text already, and so is a bracket that starts no link. */
  public static String escape(String text) {
    return text.replaceAll("[\\s\\p{Cntrl}]+", " ")
        .replaceAll(
            "[\\\\`*|<>&~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|(?<=])[(\\[]", "\\\\$0");
  }
}
