package dev.sortie.internal.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.api.Budget;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.RunResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The folders of {@code src/test/resources/inputs}: each has a case, and most a clean twin. */
public final class Inputs {
  private static final Catalog CATALOG = Catalog.builtIn();

  private Inputs() {}

  /** A file, such as {@code ed269/zones.json}. */
  public static Path path(String name) {
    return Path.of("src/test/resources/inputs").resolve(name);
  }

  /** A file's content. */
  public static byte[] bytes(String name) {
    try {
      return Files.readAllBytes(path(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A case, such as {@code ed269/case.yaml}, with an exact planner of its domain. */
  public static Case load(String name, String... changes) {
    boolean isMultirotor = new String(bytes(name)).contains("multirotor");
    String planner = isMultirotor ? "lattice-astar" : "wavefront";
    return Case.load(path(name).toString(), List.of(changes), planner, CATALOG);
  }

  /** Plans a case. */
  public static RunResult plan(String name, String... changes) {
    Case chosen = load(name, changes);
    return chosen.scenario().run(chosen.planner(), new Budget(chosen.limits()));
  }

  /** Asserts that a folder's case is solved at the cost of its twin, to 0.1%. */
  public static void assertLikeClean(String folder, String... changes) {
    RunResult clean = plan(folder + "/clean.yaml");
    assertThat(clean.cost()).as(clean.reason()).isNotNull();
    assertThat(plan(folder + "/case.yaml", changes).cost())
        .isCloseTo(clean.cost(), withinPercentage(0.1));
  }
}
