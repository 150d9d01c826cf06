package dev.sortie.internal.flight.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class TrackTest {
  @Test
  void aDiagonalTouchesTheCellsAtEachCorner() {
    assertThat(Track.of(1, 1, 0, 2).cells)
        .extracting(cell -> cell.dx() + "," + cell.dy())
        .containsExactlyInAnyOrder("0,0", "0,1", "1,0", "1,1");
    assertThat(Track.of(1, -1, 1, 2).cells).hasSize(8);
  }

  @Test
  void timeLevelsFollowTheLongestAxis() {
    assertThat(Track.of(-3, 0, 0, 4).cells)
        .extracting(Track.Cell::minute)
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
              1 + random.nextInt(9));
      for (int sample = 0; sample < 50; sample++) {
        double share = random.nextDouble();
        long slot = Math.round(share * track.minutes);
        assertThat(track.cells)
            .anyMatch(
                cell ->
                    cell.dx() == Math.round(share * track.dx)
                        && cell.dy() == Math.round(share * track.dy)
                        && cell.dz() == Math.round(share * track.dz)
                        && cell.firstMinute() <= slot
                        && slot <= cell.lastMinute());
      }
    }
  }
}
