package dev.sortie.internal.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LedgerTest {
  private static final Domain<?, ?> DOMAIN =
      Study.load("quick", List.of(), Catalog.builtIn()).domain();
  private static final Slice SLICE = new Slice(0, 0, 2, 3);

  private final Ledger ledger = new Ledger(DOMAIN);
  private final List<String> apart = new ArrayList<>();

  /** A run such as "1a" is planner a's in scenario 1, and gives a row in every table. */
  private int kept(Slice slice, boolean isAhead, String... runs) {
    Batch batch = new Batch(slice, isAhead);
    for (String run : runs) {
      Map<String, Object> row =
          Map.of("scenario", run.charAt(0) - '0', "planner", run.substring(1));
      for (Table table : Table.GROWING) {
        if (table != Table.SCENARIOS || run.endsWith("a")) {
          batch.rows(table).add(Table.values(table.columns(DOMAIN), row));
        }
      }
    }
    ledger.sift(batch);
    batch.rows(Table.RUNS).stream()
        .filter(row -> Arrays.asList(row).contains(false))
        .forEach(row -> apart.add(row[1] + "" + row[3]));
    assertThat(batch.rows(Table.ROUTES)).hasSameSizeAs(batch.rows(Table.RUNS));
    assertThat(batch.rows(Table.SCENARIOS).size())
        .isEqualTo(batch.rows(Table.RUNS).stream().filter(row -> "a".equals(row[3])).count());
    return batch.rows(Table.RUNS).size();
  }

  @Test
  void aRetriedTaskRepeatsNoRow() {
    ledger.await(SLICE);
    assertThat(kept(SLICE, true, "0a")).isEqualTo(1);
    assertThat(kept(SLICE, true, "0a", "0b")).isEqualTo(1);
    assertThat(kept(SLICE, false, "0a", "0b", "1a", "1b")).isEqualTo(2);
    assertThat(ledger.awaited()).isZero();
    assertThat(apart).containsExactly("0b");
  }

  @Test
  void aTwinThatRanAheadOrLagsBehindRepeatsNoRow() {
    ledger.await(SLICE);
    assertThat(kept(SLICE, true, "0a", "0b", "1b")).isEqualTo(3);
    assertThat(kept(SLICE, false, "0a", "0b")).isZero();
    Slice rest = SLICE.between(1, 2);
    ledger.await(rest);
    assertThat(kept(SLICE, true, "1a")).isZero();
    assertThat(kept(rest, false, "1a", "1b")).isEqualTo(1);
  }
}
