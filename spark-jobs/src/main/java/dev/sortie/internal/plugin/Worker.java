package dev.sortie.internal.plugin;

import dev.sortie.api.Status;
import dev.sortie.internal.plugin.outside.Family;
import dev.sortie.internal.study.RunResult;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An executor's handle on one child JVM. Whatever a planner does to the child becomes a result.
 * Variants and planners go by their index, and a scenario that cannot be made throws {@link
 * UnmadeException}.
 */
public final class Worker implements Closeable {
  /** For anything but planning. */
  private static final long PATIENCE_MS = 1000 * (Watchdog.SET_UP_SECONDS + 60);

  private static final long BACKSTOP_MS = 10_000;
  private static final int TAIL_BYTES = 600;

  private final String id = UUID.randomUUID().toString().replace("-", "").substring(0, 12);
  private final Process process;
  private final ObjectOutputStream out;
  private final BlockingQueue<Object> inbox;
  private final Thread drain;
  private volatile String errorTail = "";
  private boolean ready;
  private boolean closed;

  /** A scenario cannot be made. */
  public static final class UnmadeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private UnmadeException(String reason) {
      super(reason);
    }
  }

  /** Starts a child on a study's text and data files. */
  public Worker(List<String> command, String studyText, Map<String, byte[]> files)
      throws IOException {
    process = new ProcessBuilder(command).start();
    inbox = Inbox.listen(process.getInputStream(), () -> {});
    drain = Inbox.inBackground(this::keepErrorTail);
    out = Inbox.writer(process.getOutputStream());
    send(new Messages.Start(studyText, new HashMap<>(files)));
  }

  /** Its name in the runs table. */
  public String id() {
    return id;
  }

  /** Whether it can take another run. */
  public boolean isAlive() {
    return !closed && process.isAlive();
  }

  /** Whether a signal from outside, such as Ctrl-C, ended it. */
  public boolean wasSignalled() {
    return !process.isAlive()
        && Set.of(129, 130, 137, 143).contains(process.exitValue())
        && !closed;
  }

  /** Loads a plug-in from one of some jars, and lets it set itself up. */
  public SetUp load(int variant, int planner, List<PluginFile> jars, int jar)
      throws InterruptedException {
    return setUp(new Messages.Load(variant, planner, List.copyOf(jars), jar));
  }

  /** Starts a program, and lets one of its planners set itself up. */
  public SetUp launch(int variant, int planner, String name, List<String> command)
      throws InterruptedException {
    return setUp(new Messages.Launch(variant, planner, name, List.copyOf(command)));
  }

  /** Gives a planner other settings. A plug-in that is loaded sets itself up again. */
  public SetUp adjust(int planner, Map<String, Object> settings) throws InterruptedException {
    return setUp(new Messages.Adjust(planner, settings));
  }

  private SetUp setUp(Object request) throws InterruptedException {
    Object answer = ask(request, 0);
    return answer instanceof SetUp setUp ? setUp : new SetUp(0, 0, loss(answer, 0).reason());
  }

  /** Makes a scenario, and returns its features if they are wanted. Empty if the child is lost. */
  public Optional<Map<String, Object>> make(int variant, int scenario, boolean withFeatures)
      throws InterruptedException {
    if (ask(new Messages.Make(variant, scenario, withFeatures), 0)
        instanceof Messages.Features features) {
      return Optional.of(features.values());
    }
    close();
    return Optional.empty();
  }

  /**
   * Warms a planner up, and returns the number of runs that it took. The child may be lost.
   *
   * @param isConfined whether to keep to this very run, and not make up others like it
   * @param seconds the time limit of a run
   */
  public int warmUp(
      int variant, int scenario, int planner, int repeat, boolean isConfined, double seconds)
      throws InterruptedException {
    Object answer =
        ask(new Messages.WarmUp(variant, scenario, planner, repeat, isConfined), seconds);
    if (answer instanceof Messages.Warmed warmed && !warmed.isStuck()) {
      return warmed.runs();
    }
    close();
    return 0;
  }

  /** One timed run, under a time limit. A case, if one is given, stands for the scenario. */
  public RunResult run(
      int variant,
      int scenario,
      int planner,
      int repeat,
      @Nullable Map<String, Object> caseKeys,
      double seconds)
      throws InterruptedException {
    Object message = ask(new Messages.Run(variant, scenario, planner, repeat, caseKeys), 0);
    long startNanos = System.nanoTime();
    if (Messages.PLANNING.equals(message)) {
      message = inbox.poll((long) (seconds * 1000) + BACKSTOP_MS, TimeUnit.MILLISECONDS);
    }
    double wallMs = (System.nanoTime() - startNanos) / 1e6;
    if (Messages.CHECKING.equals(message)) {
      message = inbox.poll(PATIENCE_MS, TimeUnit.MILLISECONDS);
    }
    if (message instanceof Messages.Ran ran) {
      if (ran.isStuck()) {
        close();
      }
      return ran.result();
    }
    return loss(message, wallMs);
  }

  /** The first answer, or null if none comes. */
  private @Nullable Object ask(Object request, double moreSeconds) throws InterruptedException {
    if (!ready) {
      Object greeting = inbox.poll(PATIENCE_MS, TimeUnit.MILLISECONDS);
      if (!Messages.READY.equals(greeting)) {
        // No planner has run yet, so the fault is the machine's or a flag's.
        throw new IllegalStateException(
            "the planners' process did not start: " + loss(greeting, 0).reason());
      }
      ready = true;
    }
    send(request);
    Object answer = inbox.poll(PATIENCE_MS + (long) (moreSeconds * 1000), TimeUnit.MILLISECONDS);
    if (answer instanceof Messages.Unmade unmade) {
      throw new UnmadeException(unmade.reason());
    }
    return answer;
  }

  private void send(Object request) {
    try {
      Inbox.send(out, request);
    } catch (IOException e) {
      inbox.add(Inbox.CLOSED);
    }
  }

  /** The result of a run that lost the child. Its clock is lost too, so wall time stands in. */
  private RunResult loss(@Nullable Object lastMessage, double wallMs) throws InterruptedException {
    RunResult.Effort effort = RunResult.Effort.uncounted(wallMs);
    if (lastMessage == null || !process.waitFor(5, TimeUnit.SECONDS)) {
      close();
      return lastMessage == null
          ? RunResult.failed(Status.TIME_LIMIT, "its JVM stopped answering", effort)
          : RunResult.failed(
              Status.ERROR, "its JVM wrote to the standard output's descriptor", effort);
    }
    drain.join(1000);
    if (errorTail.contains("OutOfMemoryError")) {
      return RunResult.failed(Status.MEMORY_LIMIT, RunResult.OUT_OF_HEAP, effort);
    }
    String said = errorTail.replaceFirst("WARNING: Using incubator modules.*", "");
    String reason = "its JVM ended with status " + process.exitValue() + " " + said;
    return RunResult.failed(Status.ERROR, reason.replaceAll("\\s+", " ").strip(), effort);
  }

  private void keepErrorTail() {
    byte[] buffer = new byte[8192];
    try (InputStream errors = process.getErrorStream()) {
      for (int read = errors.read(buffer); read >= 0; read = errors.read(buffer)) {
        String text = errorTail + new String(buffer, 0, read, StandardCharsets.UTF_8);
        errorTail = text.substring(Math.max(0, text.length() - TAIL_BYTES));
      }
    } catch (IOException e) {
      errorTail = "";
    }
  }

  @Override
  public void close() {
    closed = true;
    new Family(process.toHandle()).kill();
    process.destroyForcibly();
  }
}
