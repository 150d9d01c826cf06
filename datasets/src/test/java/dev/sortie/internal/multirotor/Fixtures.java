package dev.sortie.internal.multirotor;

import dev.sortie.api.Budget;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.testing.RealFiles;
import dev.sortie.multirotor.MultirotorProblem;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Ways to read and run cases and studies from text. */
final class Fixtures {
  static final Catalog CATALOG = Catalog.builtIn();

  private Fixtures() {}

  /** A third-party data file, which is not in the repository. The test skips if it is absent. */
  static Path data(String name) {
    return RealFiles.path(name);
  }

  static Case read(String text, Map<String, byte[]> files, String planner, String... changes) {
    Document document = Document.parse(text, "case.yaml").set(List.of(changes));
    return Case.read(document, InputFiles.inMemory(files), planner, CATALOG);
  }

  static Case bundled(String name, String planner, String... changes) {
    return Case.load(name, List.of(changes), planner, CATALOG);
  }

  static Study study(String text, Map<String, byte[]> files) {
    String whole = "{domain: multirotor, planners: [lattice-astar], " + text + "}";
    return Study.restore(whole, InputFiles.inMemory(files), CATALOG);
  }

  static MultirotorProblem problem(Study study, int world, int pair) {
    return (MultirotorProblem) study.variants().get(0).world(world).apply(pair).problem();
  }

  static MultirotorProblem problem(Case chosen) {
    return (MultirotorProblem) chosen.scenario().problem();
  }

  static RunResult run(Case chosen) {
    return chosen.scenario().run(chosen.planner(), new Budget(chosen.limits()));
  }
}
