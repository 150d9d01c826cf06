package dev.sortie.internal.plugin;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.plugin.outside.Family;
import dev.sortie.internal.plugin.outside.OutsidePlanner;
import dev.sortie.internal.study.Attempt;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.PluginPlanner;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Scenarios;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The JVM in which planners run: the built-in ones, or one plug-in. It talks to {@link Worker} over
 * standard input and output, and ends when its parent does.
 */
public final class WorkerMain {
  private final ObjectOutputStream out;
  private final Study study;
  private final Scenarios scenarios;
  private final Watchdog watchdog = new Watchdog();
  private @Nullable PluginPlanner<?, ?> plugin;

  private @Nullable Made made;

  private Messages.@Nullable Adjust adjusted;

  /** A scenario, and its number or its keys. */
  private record Made(int variant, Object source, Scenario<?, ?> scenario) {}

  private WorkerMain(ObjectOutputStream out, Messages.Start start) {
    this.out = out;
    study =
        Study.restore(
            start.studyText(), InputFiles.inMemory(start.files()), Catalog.withoutPlugins());
    scenarios = new Scenarios(study);
  }

  /** Serves requests. */
  public static void main(String[] args) throws IOException, InterruptedException {
    ObjectOutputStream out = Inbox.writer(new FileOutputStream(FileDescriptor.out));
    BlockingQueue<Object> inbox = Inbox.listen(System.in, WorkerMain::end);
    System.setOut(System.err);
    System.setIn(InputStream.nullInputStream());
    try {
      WorkerMain worker = new WorkerMain(out, (Messages.Start) inbox.take());
      worker.send(Messages.READY);
      while (true) {
        Object answer = worker.answer(inbox.take());
        worker.watchdog.clock.jvm.awaitCompilers();
        worker.send(answer);
      }
    } catch (RuntimeException | Error e) {
      // A thread of the planner's must not keep a JVM alive that can no longer answer.
      System.err.println(Attempt.describe(e));
      new Family(ProcessHandle.current()).kill();
      Runtime.getRuntime().halt(1);
    }
  }

  private static void end() {
    new Family(ProcessHandle.current()).kill();
    Runtime.getRuntime().halt(0);
  }

  private Object answer(Object request) {
    try {
      if (request instanceof Messages.Load load) {
        return load(load);
      } else if (request instanceof Messages.Launch launch) {
        return launch(launch);
      } else if (request instanceof Messages.Adjust adjust) {
        adjusted = adjust;
        watchdog.close();
        return plugin == null
            ? new SetUp(0, 0, null)
            : watchdog.setUp(planner(0, adjust.planner()));
      } else if (request instanceof Messages.Make asked) {
        Scenario<?, ?> scenario = scenario(asked.variant(), asked.scenario(), null);
        return new Messages.Features(asked.withFeatures() ? scenario.features() : Map.of());
      } else if (request instanceof Messages.WarmUp asked) {
        made = null;
        WarmUp warmUp = new WarmUp(watchdog, scenarios, variant(asked.variant()), asked);
        int runs = warmUp.run(planner(asked.variant(), asked.planner()));
        return new Messages.Warmed(runs, watchdog.isStuck());
      }
      return run((Messages.Run) request);
    } catch (InputException e) {
      return new Messages.Unmade(String.valueOf(e.getMessage()));
    }
  }

  private SetUp load(Messages.Load load) {
    String name = planner(load.variant(), load.planner()).provider().name();
    // A planner may start a JVM of its own on this class path.
    System.setProperty(
        "java.class.path",
        Stream.concat(
                Stream.of(WorkerCommand.ownClassPath()),
                JarLoader.searchPath(load.jars(), load.jars().get(load.jar())).stream()
                    .map(PluginFile::file))
            .collect(Collectors.joining(File.pathSeparator)));
    try {
      plugin =
          JarLoader.planners(load.jars(), load.jar()).stream()
              .filter(planner -> planner.name().equals(name))
              .filter(planner -> planner.problemType() == study.domain().problemType())
              .findFirst()
              .orElseThrow(() -> new InputException(name, "has another name in this process"));
    } catch (InputException e) {
      return new SetUp(0, 0, e.getMessage());
    }
    return watchdog.setUp(planner(load.variant(), load.planner()));
  }

  private SetUp launch(Messages.Launch launch) {
    String name = planner(launch.variant(), launch.planner()).provider().name();
    plugin =
        new PluginPlanner<>(
            name, new OutsidePlanner<>(study.domain(), launch.name(), launch.command()), 0);
    return watchdog.setUp(planner(launch.variant(), launch.planner()));
  }

  private Messages.Ran run(Messages.Run run) {
    Variant variant = variant(run.variant());
    Scenario<?, ?> scenario = scenario(run.variant(), run.scenario(), run.caseKeys());
    PlannerEntry planner = planner(run.variant(), run.planner());
    long seed = variant.runSeed(run.scenario(), run.repeat());
    RunResult result =
        watchdog.run(
            scenario,
            planner,
            variant.limits(),
            seed,
            () -> variant.caseKeys(scenario, seed),
            isPlanning -> send(isPlanning ? Messages.PLANNING : Messages.CHECKING));
    return new Messages.Ran(result, watchdog.isStuck());
  }

  private Scenario<?, ?> scenario(int variant, int number, @Nullable Map<String, Object> keys) {
    Object source = keys == null ? number : keys;
    if (made == null || made.variant != variant || !made.source.equals(source)) {
      // Two large worlds need not fit at once.
      made = null;
      made =
          new Made(
              variant,
              source,
              keys == null
                  ? scenarios.get(variant, number)
                  : variant(variant).scenario(keys, study.files()));
    }
    return made.scenario;
  }

  private Variant variant(int index) {
    return study.variants().get(index);
  }

  private PlannerEntry planner(int variant, int planner) {
    PlannerEntry entry = variant(variant).planners().get(planner);
    return new PlannerEntry(
        entry.name(),
        plugin == null ? entry.provider() : plugin,
        adjusted != null && adjusted.planner() == planner ? adjusted.settings() : entry.settings());
  }

  private void send(Object message) {
    try {
      Inbox.send(out, message);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
