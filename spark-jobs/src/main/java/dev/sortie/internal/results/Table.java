package dev.sortie.internal.results;

import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A table of a results folder. Its columns are the fields of its rows' record, so a new field goes
 * last: programs may count columns.
 */
public final class Table<R> {
  public static final Table<ScenarioRow> SCENARIOS =
      new Table<>("scenarios", ScenarioRow.class, Domain::scenarioColumns);
  public static final Table<RouteRow> ROUTES =
      new Table<>("routes", RouteRow.class, Domain::routeColumns);
  public static final Table<SolutionRow> SOLUTIONS =
      new Table<>("solutions", SolutionRow.class, domain -> List.of());
  public static final Table<RunRow> RUNS = new Table<>("runs", RunRow.class, Domain::runColumns);
  public static final Table<SummaryRow> SUMMARY =
      new Table<>("summary", SummaryRow.class, Table::means);
  public static final Table<ComparisonRow> COMPARISONS =
      new Table<>("comparisons", ComparisonRow.class, domain -> List.of());
  public static final Table<MeasureRow> MEASURES =
      new Table<>("measures", MeasureRow.class, domain -> List.of());

  /** Of the folder of a search, and not of a study's. */
  static final Table<TrialRow> TRIALS = new Table<>("trials", TrialRow.class, domain -> List.of());

  /** A few columns of the runs, which are far quicker to read than all. */
  public static final Table<RunRow.Key> RUN_KEYS =
      new Table<>("runs", RunRow.Key.class, domain -> List.of());

  /** Likewise of the scenarios. */
  public static final Table<ScenarioRow.Key> SCENARIO_KEYS =
      new Table<>("scenarios", ScenarioRow.Key.class, domain -> List.of());

  /** Every table. */
  public static final List<Table<?>> ALL =
      List.of(SCENARIOS, ROUTES, SOLUTIONS, RUNS, SUMMARY, COMPARISONS, MEASURES);

  /**
   * The tables that grow as scenarios finish. Each begins with a variant and a scenario. Runs is
   * last: its file commits a piece.
   */
  static final List<Table<?>> GROWING = List.of(SCENARIOS, ROUTES, SOLUTIONS, RUNS);

  final Layout<R> layout;

  private final String label;
  private final Function<Domain<?, ?>, List<Column>> own;

  private Table(String label, Class<R> type, Function<Domain<?, ?>, List<Column>> own) {
    this.label = label;
    this.own = own;
    layout = new Layout<>(type);
  }

  /** The table's folder. */
  public String label() {
    return label;
  }

  /** The numeric run columns of a domain, whose means the summary gives. */
  public static List<String> measures(Domain<?, ?> domain) {
    return domain.runColumns().stream()
        .filter(column -> column.type() != Column.Type.TEXT)
        .filter(column -> column.type() != Column.Type.DOUBLE_LIST)
        .map(Column::name)
        .toList();
  }

  private static List<Column> means(Domain<?, ?> domain) {
    return measures(domain).stream().map(name -> Column.number(name + "_mean")).toList();
  }

  /** The table's columns in one domain. */
  public List<Column> columns(Domain<?, ?> domain) {
    return layout.columns(own.apply(domain));
  }

  /** Gives a row's values in the order of the {@link #columns}. */
  public Function<R, Object[]> values(Domain<?, ?> domain) {
    List<Column> columns = own.apply(domain);
    return row -> layout.values(row, columns);
  }

  /**
   * A row by the names of its columns, for a page or for a name that a user gave. A null has no
   * entry.
   */
  public Map<String, Object> byName(R row, Map<String, Object> ownValues) {
    Map<String, Object> named = new TreeMap<>(ownValues);
    Object[] values = layout.values(row, List.of());
    for (int i = 0; i < values.length; i++) {
      if (values[i] != null) {
        named.put(layout.shared().get(i).name(), values[i]);
      }
    }
    return named;
  }
}
