package dev.sortie.internal.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Columns for a terminal: names to the left, and figures to the right. */
final class TextTable {
  private final int nameColumns;
  private final List<List<String>> rows = new ArrayList<>();

  TextTable(int nameColumns, String... headings) {
    this.nameColumns = nameColumns;
    rows.add(List.of(headings));
  }

  void add(@Nullable Object... cells) {
    rows.add(Arrays.stream(cells).map(TextTable::show).toList());
  }

  /** A figure with four significant digits, or whole if it is larger. */
  static String show(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      return Math.abs(number) >= 1000
          ? String.format(Locale.ROOT, "%,.0f", number)
          : String.format(Locale.ROOT, "%.4g", number);
    }
    return value == null ? "-" : value.toString();
  }

  /** The table, or nothing if it has no rows. */
  String text() {
    StringBuilder text = new StringBuilder();
    int[] widths = new int[rows.get(0).size()];
    rows.forEach(row -> Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length())));
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        line.append("  ").append(i < nameColumns ? row.get(i) + padding : padding + row.get(i));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return rows.size() > 1 ? text.append('\n').toString() : "";
  }
}
