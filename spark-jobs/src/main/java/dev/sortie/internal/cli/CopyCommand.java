package dev.sortie.internal.cli;

import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * For the Python package, which so reads every store that sortie writes, with the same settings.
 */
@Command(name = "copy", hidden = true, description = "Copies tables into a local folder.")
final class CopyCommand extends Subcommand {
  @Parameters(paramLabel = "DIR")
  private String folder = "";

  @Option(names = "--out", required = true)
  private Path to = Path.of("");

  @Option(names = "--table")
  private List<String> tables = new ArrayList<>();

  @Override
  public Integer call() {
    Results.open(folder).copy(tables.stream().<Table<?>>map(Subcommand::table).toList(), to);
    return 0;
  }
}
