package dev.sortie.internal.flight.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BeamTest {
  private static final Size SIZE = new Size(10, 10, 1, 1, Scale.DEFAULT);

  /** Best first. The first six lie in one block of 3 by 3, and the last two in another. */
  private static final int[] COLUMNS = {0, 1, 2, 10, 11, 12, 99, 55, 44};

  private static List<Integer> kept(Beam beam) {
    LongArrayList entries = new LongArrayList();
    for (int rank = COLUMNS.length - 1; rank >= 0; rank--) {
      entries.add((long) rank << Integer.SIZE | COLUMNS[rank]);
    }
    assertThat(beam.narrow(entries, SIZE, column -> column))
        .isEqualTo(beam.columns() < COLUMNS.length);
    return entries.longStream().mapToObj(entry -> (int) entry).toList();
  }

  @Test
  void takesTheLeadersThenOneOfEachBlockThenTheBestOfTheRest() {
    assertThat(kept(Beam.best(6))).containsExactly(0, 1, 2, 10, 11, 12);
    assertThat(kept(new Beam(6, 3))).containsExactly(0, 1, 2, 10, 99, 55);
    assertThat(kept(new Beam(7, 3))).containsExactly(0, 1, 2, 10, 99, 55, 11);
    assertThat(kept(Beam.WHOLE)).hasSize(COLUMNS.length);
  }
}
