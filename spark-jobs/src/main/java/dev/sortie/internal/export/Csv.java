package dev.sortie.internal.export;

import dev.sortie.internal.domain.Column;
import dev.sortie.internal.results.Json;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** CSV that a spreadsheet opens without running any of it. */
public final class Csv {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*[=+\\-@＝＋－＠]");

  private final PrintWriter out;
  private final List<Column> columns;

  /** Writes the header. */
  public Csv(PrintWriter out, List<Column> columns) {
    this.out = out;
    this.columns = columns;
    out.print(columns.stream().map(Column::name).collect(Collectors.joining(",", "", "\r\n")));
  }

  /** Writes a row, by the names of its columns. */
  public void write(Map<String, Object> row) {
    write(columns.stream().map(column -> row.get(column.name())).toArray());
  }

  /** Writes a row's values. A null is an empty field, and a map is JSON. */
  public void write(Object[] values) {
    out.print(Arrays.stream(values).map(Csv::field).collect(Collectors.joining(",", "", "\r\n")));
  }

  static String field(@Nullable Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return Objects.toString(value, "");
    }
    String text = value instanceof Map ? Json.write(value, false) : value.toString();
    return '"' + (FORMULA.matcher(text).lookingAt() ? "'" : "") + text.replace("\"", "\"\"") + '"';
  }
}
