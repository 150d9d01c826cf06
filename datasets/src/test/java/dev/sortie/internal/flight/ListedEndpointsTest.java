package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListedEndpointsTest {
  @TempDir Path folder;

  private Object read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("pairs.csv"), text);
    return Samples.pairsStudy(file).variants().get(0).world(0).apply(0).caseKeys();
  }

  @Test
  void threeDecimalsAreNoThousandsInDegrees() throws IOException {
    String degrees = "start_lat,start_lon,goal_lat,goal_lon\n45.951,7.952,46.053,8.054\n";
    Object plain = read(degrees.replace("1,", "10,").replace("2,", "20,"));
    assertThat(read(degrees)).isEqualTo(plain);
    assertThat(read(degrees.replace(',', ';'))).isEqualTo(plain);
    assertThat(read(degrees.replace(',', ';').replace('.', ','))).isEqualTo(plain);

    String miles = "start_x_nmi,start_y_nmi,goal_x_nmi,goal_y_nmi\n1.125,1,7,7\n";
    assertThatThrownBy(() -> read(miles)).hasMessageContaining("thousands");
  }
}
