package dev.sortie.internal.plugin.outside;

import dev.sortie.api.InputException;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.PluginPlanner;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A program's planner. Its process is started once, and is given each problem before its clock
 * starts.
 *
 * @param <P> the domain's problem
 * @param <R> the domain's route
 */
public final class OutsidePlanner<P, R> implements PlannerProvider<P, R> {
  private static final int REASON_OUTPUT_CHARS = 300;

  private final Domain<P, R> domain;
  private final Announcement announced;
  private final List<String> command;

  /** Whether the user is watching, as under plan, and so sees what it prints. */
  private final boolean showsOutput;

  private volatile @Nullable Conversation<P, R> conversation;

  /** On the driver, which checks a study's settings against the announcement. */
  public OutsidePlanner(Domain<P, R> domain, Announcement announced, Program program) {
    this(domain, announced, program.command(), true);
  }

  /** In a worker, whose settings have been checked. */
  public OutsidePlanner(Domain<P, R> domain, String name, List<String> command) {
    this(
        domain,
        new Announcement(name, domain.name(), "", Map.of(), List.of(), null),
        command,
        false);
  }

  private OutsidePlanner(
      Domain<P, R> domain, Announcement announced, List<String> command, boolean showsOutput) {
    this.domain = domain;
    this.announced = announced;
    this.command = command;
    this.showsOutput = showsOutput;
  }

  /** The planner of an entry, if it is a program's. */
  public static Optional<OutsidePlanner<?, ?>> of(PlannerEntry entry) {
    return entry.provider() instanceof PluginPlanner<?, ?> plugin
            && plugin.provider() instanceof OutsidePlanner<?, ?> outside
        ? Optional.of(outside)
        : Optional.empty();
  }

  @Override
  public String name() {
    return announced.name();
  }

  @Override
  public String description() {
    return announced.description();
  }

  @Override
  public Class<P> problemType() {
    return domain.problemType();
  }

  @Override
  public Planner<P, R> create(Settings settings) {
    announced.read(settings);
    return (problem, budget) -> started().plan(problem, budget);
  }

  /**
   * Starts the process, and lets it set itself up. The clock is that of all this JVM's descendants.
   */
  public void start(Map<String, Object> settings, LongSupplier clock) throws IOException {
    conversation = new Conversation<>(domain.wire(), new Child(command, showsOutput), clock);
    try {
      started()
          .setUp(
              Trees.map(
                  "type",
                  "setup",
                  "planner",
                  name(),
                  "domain",
                  domain.name(),
                  "settings",
                  settings));
    } catch (InputException e) {
      String where = command.size() > 1 ? ". The interpreter is " + command.get(0) : "";
      throw new InputException("", withOutput(e.problem(), started().child.output.take()) + where);
    }
  }

  /** Gives it the problem of its next run, with the keys of that run's case. */
  public void handOver(Scenario<?, ?> scenario, Map<String, Object> caseKeys) {
    started().beginRun(domain.problemType().cast(scenario.problem()), caseKeys);
  }

  /** The CPU time for which it is billed. */
  public long cpuNanos() {
    return started().cpuNanos();
  }

  /** Whether its process has gone, or has been ended. */
  public boolean isLost() {
    return conversation != null && started().child.isClosed();
  }

  /** Ends its process, with all that that has started. */
  public void end() {
    if (conversation != null) {
      started().child.close();
    }
  }

  /** A run's result with what it printed, and without the counts that it has no way to give. */
  public RunResult complete(RunResult result) {
    String output = started().child.output.take();
    RunResult.Effort effort = result.effort();
    RunResult.Extras extras = result.extras();
    return new RunResult(
        result.status(),
        result.reason() == null ? null : withOutput(result.reason(), showsOutput ? "" : output),
        result.cost(),
        new RunResult.Effort(
            isLost() ? -1 : effort.expansions(), -1, -1, effort.cpuMs(), effort.wallMs()),
        result.measures(),
        result.route(),
        new RunResult.Extras(
            extras.solutions(),
            extras.ownMeasures(),
            extras.cutOffBy(),
            output.isEmpty() ? null : output));
  }

  static String withOutput(String reason, String output) {
    String line = output.replaceAll("\\s+", " ");
    int cut = Math.max(0, line.length() - REASON_OUTPUT_CHARS);
    String end = (cut > 0 ? "..." : "") + line.substring(cut).replaceFirst("^\\p{Cs}", "");
    return line.isEmpty() ? reason : reason + "; it printed: " + end;
  }

  private Conversation<P, R> started() {
    return Objects.requireNonNull(conversation, "it has not been started");
  }
}
