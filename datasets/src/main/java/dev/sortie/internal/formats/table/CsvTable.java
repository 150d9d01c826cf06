package dev.sortie.internal.formats.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.sortie.api.InputException;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;

/**
 * A table as a spreadsheet saves one: commas, semicolons or tabs, either decimal mark, and titles
 * or blank rows anywhere above the header. A column's name is matched by its letters and digits
 * alone.
 */
public final class CsvTable {
  private static final int MOST_TITLE_LINES = 50;

  private final String file;
  private final List<String> header;
  private final List<Row> rows = new ArrayList<>();

  /** One row of values. */
  public final class Row {
    private final long line;
    private final List<String> fields;

    private Row(long line, List<String> fields) {
      this.line = line;
      this.fields = fields;
    }

    /** The file and the line. */
    public String place() {
      return file + ":" + line;
    }

    /** Whether the table has a column, and this row a value in it. */
    public boolean has(String column) {
      int index = header.indexOf(plain(column));
      return index >= 0 && index < fields.size() && !fields.get(index).isEmpty();
    }

    /** A required number. Its range often settles what a mark before three digits means. */
    public double number(String column, double min, double max) {
      if (!has(column)) {
        throw new InputException(place(), column + " is empty");
      }
      String text = fields.get(header.indexOf(plain(column))).replace('\u2212', '-');
      double value = Decimals.parse(text);

      if (Decimals.mayBeThousands(text) && value * 1000 <= max && value * 1000 >= min) {
        throw new InputException(place(), column + ": " + Decimals.ambiguity(text));
      } else if (!(value >= min && value <= max)) {
        String range = Text.show(min) + " to " + Text.show(max);
        throw new InputException(
            place(), column + " must be a number from " + range + ", not " + Text.show(text));
      }
      return value;
    }
  }

  private CsvTable(String file, List<CsvRecord> records, char separator) {
    this.file = file;

    header = names(records.get(0));
    for (String name : header) {
      if (!name.isEmpty() && header.indexOf(name) != header.lastIndexOf(name)) {
        throw new InputException(file, "has two columns named " + Text.show(name));
      }
    }
    for (CsvRecord record : records.subList(1, records.size())) {
      List<String> fields = record.getFields().stream().map(String::strip).toList();
      Row row = new Row(record.getStartingLineNumber(), fields);
      if (fields.stream().allMatch(String::isEmpty)
          || (fields.get(0).startsWith("#") && fields.stream().skip(1).allMatch(String::isEmpty))) {
        continue;
      } else if (fields.stream().skip(header.size()).anyMatch(field -> !field.isEmpty())) {
        throw new InputException(
            row.place(), "has more values than the header has names; is a decimal comma unquoted?");
      } else if (fields.stream()
          .anyMatch(f -> f.lines().skip(1).anyMatch(l -> isRow(l, separator)))) {
        throw new InputException(row.place(), "has a quote that is never closed");
      }
      rows.add(row);
    }
    if (rows.isEmpty()) {
      throw new InputException(file, "has no rows below its header");
    }
  }

  private boolean isRow(String line, char separator) {
    return line.chars().filter(c -> c == separator).count() >= header.size() - 1;
  }

  /** Reads a table whose header is the first row with two of the {@code known} columns. */
  public static CsvTable read(String file, String text, List<String> known) {
    List<String> wanted = known.stream().map(CsvTable::plain).toList();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < Math.min(lines.size(), MOST_TITLE_LINES); i++) {
      for (char separator : new char[] {',', ';', '\t', '|'}) {
        List<CsvRecord> first = records(file, lines.get(i), separator);
        if (!first.isEmpty() && names(first.get(0)).stream().filter(wanted::contains).count() > 1) {
          // Blank lines stand in for the titles, so that line numbers stay true.
          String body = "\n".repeat(i) + String.join("\n", lines.subList(i, lines.size()));
          return new CsvTable(file, records(file, body, separator), separator);
        }
      }
    }
    throw new InputException(
        file, "has no header row; the columns are named from " + String.join(", ", known));
  }

  private static List<CsvRecord> records(String file, String text, char separator) {
    try (CsvReader<CsvRecord> reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .ofCsvRecord(text)) {
      return reader.stream().toList();
    } catch (IOException | CsvParseException e) {
      throw new InputException(file, "is not CSV: " + e.getMessage());
    }
  }

  private static List<String> names(CsvRecord record) {
    return record.getFields().stream().map(CsvTable::plain).toList();
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]", "")
        .replace("latitude", "lat")
        .replace("longitude", "lon");
  }

  /** The rows that hold values. */
  public List<Row> rows() {
    return rows;
  }

  /** Whether there is a column. */
  public boolean has(String column) {
    return header.contains(plain(column));
  }

  /** The one of some columns that is there, each of which gives the same thing in another unit. */
  public String oneOf(Collection<String> columns) {
    List<String> found = columns.stream().filter(this::has).toList();
    if (found.size() != 1) {
      throw new InputException(
          file, "needs just one of the columns " + String.join(", ", new TreeSet<>(columns)));
    }
    return found.get(0);
  }

  /** Refuses a column that looks meant for us but is not known, since its values would be lost. */
  public void refuseOthers(String pattern, List<String> known) {
    List<String> wanted = known.stream().map(CsvTable::plain).toList();
    for (String name : header) {
      if (name.matches(pattern) && !wanted.contains(name)) {
        throw new InputException(
            file, "has the unknown column " + Text.show(name) + Text.suggest(name, known));
      }
    }
  }
}
