package dev.sortie.internal.formats.raster;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.input.Encodings;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** An ESRI ASCII grid: a header of names and numbers, and then the samples, north row first. */
record AsciiGrid(DataFile file, Frame frame, Meaning meaning) implements Raster {
  private static final Pattern KEY =
      Pattern.compile("ncols|nrows|[xy]ll(corner|center)|cellsize|dx|dy|nodata_value");

  /** The words of a file, without holding it. */
  private static final class Words {
    private static final int LONGEST = 400;
    private final InputStreamReader in;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder word = new StringBuilder();
    private int at;
    private int end;
    private long line = 1;
    private boolean hasDecimalComma;

    Words(DataFile.Open file) throws IOException {
      Charset form = Encodings.unicodeForm(file.at(0, Math.min(4, file.size())).array());
      in = new InputStreamReader(file.from(0), form);
    }

    /** Moves to the next word, if there is one. */
    boolean next() throws IOException {
      word.setLength(0);
      while (word.length() < LONGEST) {
        if (at == end) {
          at = 0;
          end = Math.max(0, in.read(buffer));
          if (end == 0) {
            break;
          }
        }
        char c = buffer[at];
        if (c > ' ' && c != '\ufeff') {
          word.append(c);
        } else if (word.length() > 0) {
          break;
        }
        line += c == '\n' ? 1 : 0;
        at++;
      }
      return word.length() > 0;
    }

    double number(DataFile file, boolean inHeader) {
      String text = word.toString();
      double value = Decimals.parse(text);
      if (Double.isNaN(value) && !text.matches("(?i)-?nan")) {
        throw new InputException(file.name() + ":" + line, Text.show(text) + " is not a number");
      } else if (!inHeader
          && !hasDecimalComma
          && text.contains(",")
          && Decimals.mayBeThousands(text)) {
        throw new InputException(file.name() + ":" + line, Decimals.ambiguity(text));
      }
      hasDecimalComma |= text.contains(",");
      return value;
    }
  }

  static AsciiGrid open(DataFile file, Reading reading) {
    Optional<GdalNotes> notes = GdalNotes.beside(file);
    Crs crs = reading.crs(file, notes.flatMap(GdalNotes::crs));
    Map<String, Double> header = file.read(open -> header(file, new Words(open)));
    double width = value(file, header, "cellsize", "dx");
    double height = value(file, header, "cellsize", "dy");
    double columns = value(file, header, "ncols", "ncols");
    double rows = value(file, header, "nrows", "nrows");
    double west = value(file, header, "xllcorner", "xllcenter");
    double south = value(file, header, "yllcorner", "yllcenter");
    if (width <= 0 || height <= 0 || columns % 1 != 0 || rows % 1 != 0) {
      throw file.error("needs a cellsize above 0, and whole numbers for ncols and nrows");
    }
    west -= header.containsKey("xllcorner") ? 0 : width / 2;
    south -= header.containsKey("yllcorner") ? 0 : height / 2;
    var toCrs = Frame.northUp(west, south + rows * height, width, height);
    Meaning own = new Meaning(header.getOrDefault("nodata_value", -9999.0), 1, 0, "");
    return new AsciiGrid(
        file,
        new Frame(file, crs, (long) columns, (long) rows, toCrs),
        notes.map(more -> more.over(own)).orElse(own));
  }

  @Override
  public Heights heights() {
    return frame.crs.heights.in(meaning.unit());
  }

  @Override
  public Raster stored() {
    return new AsciiGrid(file, frame, new Meaning(meaning.noData(), 1, 0, ""));
  }

  /** Leaves the words at the first sample. */
  private static Map<String, Double> header(DataFile file, Words words) throws IOException {
    Map<String, Double> header = new HashMap<>();
    while (words.next()) {
      String key = words.word.toString().toLowerCase(Locale.ROOT);
      if (!KEY.matcher(key).matches()) {
        words.number(file, false);
        break;
      }
      words.next();
      header.put(key, words.number(file, true));
    }
    return header;
  }

  private static double value(DataFile file, Map<String, Double> header, String key, String or) {
    double value = header.getOrDefault(key, header.getOrDefault(or, Double.NaN));
    if (Double.isNaN(value)) {
      throw file.error("has no " + key + " in its header");
    }
    return value;
  }

  /** Counts to the end, because one word too many or too few shifts every sample after it. */
  @Override
  public void scan(Window window, Sink sink) {
    long found =
        file.read(
            open -> {
              Words words = new Words(open);
              header(file, words);
              long count = 0;
              for (boolean more = words.word.length() > 0; more; more = words.next(), count++) {
                long row = count / frame.columns;
                int column = (int) (count % frame.columns);
                if (row >= window.firstRow()
                    && row < window.endRow()
                    && column >= window.firstColumn()
                    && column < window.endColumn()) {
                  sink.accept(column, (int) row, meaning.of(words.number(file, false)));
                }
              }
              return count;
            });
    if (found != (long) frame.columns * frame.rows) {
      throw file.error("holds " + found + " samples, not " + frame.columns + " by " + frame.rows);
    }
  }
}
