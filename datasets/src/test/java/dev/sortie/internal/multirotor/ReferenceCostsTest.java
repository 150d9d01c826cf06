package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Status;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.RunResult;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Optimal costs from the motion primitive library of Liu et al. */
class ReferenceCostsTest {
  @ParameterizedTest
  @ValueSource(strings = {"auto", "lqmt", "min-time"})
  void latticeAStarFindsEveryReferenceCost(String heuristic) throws IOException {
    List<String> lines = Files.readAllLines(Fixtures.data("mpl/cases.jsonl"));
    assertThat(lines).hasSize(30);
    for (String line : lines) {
      Map<String, Object> reference = Document.parse(line, "cases.jsonl").interpret(keys -> keys);
      String text = YamlWriter.write(reference.get("case"));
      RunResult result =
          Fixtures.run(
              Fixtures.read(text, Map.of(), "lattice-astar", "planner.heuristic=" + heuristic));
      Object cost = reference.get("cost");
      assertThat(result.status())
          .as("%s", reference.get("name"))
          .isEqualTo(cost == null ? Status.NO_ROUTE : Status.SOLVED);
      assertThat(result.cost()).as("%s", reference.get("name")).isEqualTo(cost);
    }
  }
}
