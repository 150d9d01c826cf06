package dev.sortie.internal.plugin;

import dev.sortie.api.Limits;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Scenarios;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Map;
import java.util.concurrent.BlockingQueue;

/**
 * The JVM in which a user's planner runs, so that nothing it does can harm other runs. It talks to
 * {@link PluginProcess} over standard input and output, and ends when its parent does.
 */
public final class PluginMain {
  /** The first message to the child. */
  record Setup(String studyText, Map<String, byte[]> files) implements Serializable {}

  /** One run. The child answers {@link #PLANNING} once the world is built, and then a reply. */
  record Request(int variant, int scenario, int planner, double seconds) implements Serializable {}

  /** A result, and whether the child can go on. */
  record Reply(RunResult result, boolean isLast) implements Serializable {}

  static final String PLANNING = "planning";

  private PluginMain() {}

  /** Serves requests. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    BlockingQueue<Object> inbox = Inbox.listen(System.in, () -> Runtime.getRuntime().halt(0));
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    Setup setup = (Setup) inbox.take();
    Study study =
        Study.restore(setup.studyText(), InputFiles.inMemory(setup.files()), Catalog.builtIn());
    Scenarios scenarios = new Scenarios(study);
    Watchdog watchdog = new Watchdog();
    while (!watchdog.isStuck() && inbox.take() instanceof Request request) {
      Variant variant = study.variants().get(request.variant());
      Scenario<?, ?> scenario = scenarios.get(request.variant(), request.scenario());
      Limits limits =
          new Limits(variant.limits().expansions(), variant.limits().memoryMb(), request.seconds());
      Inbox.send(out, PLANNING);
      RunResult result = watchdog.run(scenario, variant.planners().get(request.planner()), limits);
      Inbox.send(out, new Reply(result, watchdog.isStuck()));
    }
    Runtime.getRuntime().halt(0);
  }
}
