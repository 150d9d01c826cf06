package dev.sortie.internal.flight.generate;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.flight.keys.EndpointKeys;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.WholeFile;
import dev.sortie.internal.formats.table.CsvTable;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.Encodings;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.units.Spellings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Starts and goals from a CSV file. Row {@code n} is pair {@code n} of every world. */
final class ListedEndpoints {
  private static final List<String> ENDS = List.of("start", "goal");
  private static final List<String> WINDOW = names("earliest_min", "latest_min");
  private static final List<String> PLACE =
      names("lat", "lon", "x_nmi", "y_nmi", "altitude_ft", "agl_ft");

  /** The keys themselves are checked against the world. */
  private static final double MOST = 1e7;

  private final Settings keys;
  private final List<CsvTable.Row> rows;

  ListedEndpoints(Settings keys, Site site) {
    this.keys = keys;
    rows =
        WholeFile.parse(
            site.files(), keys, "endpoints", Use.TABLE, Set.of(), file -> rows(file, site));
  }

  private static List<String> names(String... keys) {
    return Arrays.stream(keys).flatMap(key -> Spellings.of(key).stream()).toList();
  }

  private static List<CsvTable.Row> rows(WholeFile file, Site site) {
    List<String> known = new ArrayList<>(WINDOW);
    ENDS.forEach(end -> PLACE.forEach(key -> known.add(end + "_" + key)));
    CsvTable table = CsvTable.read(file.name(), Encodings.decode(file.bytes(), file.name()), known);
    table.refuseOthers(
        "(start|goal)(?!.*(name|id)$).+|(earliest|latest).*|.*(alt|agl|height).*", known);
    for (CsvTable.Row row : table.rows()) {
      Settings pair = Settings.of(keys(row));
      ENDS.forEach(end -> blaming(row, () -> EndpointKeys.place(pair.section(end), site)));
    }
    file.account()
        .fact(Account.FORMAT, "CSV")
        .fact("columns", String.join(", ", known.stream().filter(table::has).toList()))
        .kept(table.rows().size(), "pairs");
    return table.rows();
  }

  int count() {
    return rows.size();
  }

  /** Runs a reader on a pair's case-file keys, and adds the row to any error that it throws. */
  <T> T read(int pair, Function<Map<String, Object>, T> reader) {
    CsvTable.Row row = rows.get(pair);
    try {
      return blaming(row, () -> reader.apply(keys(row)));
    } catch (InputException e) {
      throw keys.error("file", String.valueOf(e.getMessage()));
    }
  }

  private static <T> T blaming(CsvTable.Row row, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InputException e) {
      throw new InputException(row.place(), String.valueOf(e.getMessage()));
    }
  }

  private static Map<String, Object> keys(CsvTable.Row row) {
    Map<String, Object> goal = endpoint(row, "goal_");
    WINDOW.stream().filter(row::has).forEach(key -> goal.put(key, row.number(key, 0, MOST)));
    return Trees.map("start", endpoint(row, "start_"), "goal", goal);
  }

  private static Map<String, Object> endpoint(CsvTable.Row row, String prefix) {
    Map<String, Object> keys = new LinkedHashMap<>();
    PLACE.stream()
        .filter(key -> row.has(prefix + key))
        .forEach(key -> keys.put(key, row.number(prefix + key, -most(key), most(key))));
    return keys;
  }

  /** A range tells 9.448 degrees from 9,448. */
  private static double most(String key) {
    return key.equals("lat") || key.equals("lon") ? 360 : MOST;
  }
}
