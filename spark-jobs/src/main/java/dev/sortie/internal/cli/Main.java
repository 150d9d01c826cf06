package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Remote;
import dev.sortie.internal.pipeline.Spark;
import dev.sortie.internal.results.Build;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. */
@Command(
    name = "sortie",
    description = "Compares UAV motion planners over many worlds.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    footer =
        "%nExit status: 0 done, 1 failed, 2 bad input, 3 no route (plan) or no settings (tune), 4 a regression (compare).",
    subcommands = {
      RunCommand.class,
      CompareCommand.class,
      TuneCommand.class,
      StressCommand.class,
      PlanCommand.class,
      CaseCommand.class,
      ReportCommand.class,
      ExportCommand.class,
      TablesCommand.class,
      ListCommand.class,
      ShowCommand.class,
      NewCommand.class,
      SchemaCommand.class,
      CompletionCommand.class,
      CopyCommand.class
    })
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_FOUND = 3;
  static final int REGRESSION = 4;

  private Main() {}

  /** Answers --version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"sortie " + Build.version()};
    }
  }

  /** Runs one command. */
  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    // Whatever a plug-in prints must not mix with the results.
    System.setOut(System.err);
    int status;
    Spark.startIfAwaited();
    try {
      status = run(out, err, args);
    } finally {
      Spark.stop();
    }
    // YARN takes a driver that calls exit for one that failed.
    if (status != 0 || System.getProperty("spark.master") == null) {
      System.exit(status);
    }
  }

  /** Runs one command, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, given) -> complain(err, usageError(e), BAD_INPUT))
            .setExecutionExceptionHandler((e, command, parsed) -> explain(err, e));
    if (args.length == 0) {
      line.usage(err);
      return BAD_INPUT;
    }
    try {
      return line.execute(args);
    } catch (OutOfMemoryError e) {
      return complain(err, "out of memory; give Java more, as in SORTIE_JAVA_OPTS=-Xmx8g", FAILED);
    } finally {
      out.flush();
    }
  }

  private static String usageError(CommandLine.ParameterException e) {
    return e.getMessage()
        + "; see "
        + e.getCommandLine().getCommandSpec().qualifiedName()
        + " --help";
  }

  private static int explain(PrintWriter err, Exception e) {
    if (System.getenv("SORTIE_LOG") != null) {
      e.printStackTrace(err);
    }
    if (e instanceof InputException || e instanceof InvalidPathException) {
      return complain(err, String.valueOf(e.getMessage()), BAD_INPUT);
    }
    return complain(err, e instanceof IllegalStateException ? "" + e.getMessage() : "" + e, FAILED);
  }

  private static int complain(PrintWriter err, String message, int status) {
    err.println("sortie: " + Remote.shown(message).lines().findFirst().orElse("failed"));
    return status;
  }
}
