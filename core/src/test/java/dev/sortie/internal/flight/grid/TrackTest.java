package dev.sortie.internal.flight.grid;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.flight.model.Scale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrackTest {
  @Test
  void aDiagonalTouchesTheCellsAtEachCorner() {
    assertThat(Track.of(1, 1, 0, 2, Scale.DEFAULT).cells)
        .extracting(cell -> cell.dx() + "," + cell.dy())
        .containsExactlyInAnyOrder("0,0", "0,1", "1,0", "1,1");
    assertThat(Track.of(1, -1, 1, 2, Scale.DEFAULT).cells).hasSize(8);
  }

  @Test
  void timeLevelsFollowTheLongestAxis() {
    assertThat(Track.of(-3, 0, 0, 4, Scale.DEFAULT).cells)
        .extracting(Track.Cell::tick)
        .containsExactly(0, 1, 3, 4);
  }

  @Test
  void everyInstantOfEveryTrackIsInOneOfItsCellsAndSlots() {
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      Track track =
          Track.of(
              1 + random.nextInt(9),
              random.nextInt(17) - 8,
              random.nextInt(7) - 3,
              1 + random.nextInt(9),
              Scale.DEFAULT);
      for (int sample = 0; sample < 50; sample++) {
        double share = random.nextDouble();
        long slot = Math.round(share * track.ticks);
        assertThat(track.cells)
            .anyMatch(
                cell ->
                    cell.dx() == Math.round(share * track.dx)
                        && cell.dy() == Math.round(share * track.dy)
                        && cell.dz() == Math.round(share * track.dz)
                        && cell.firstTick() <= slot
                        && slot <= cell.lastTick());
      }
    }
  }
}
