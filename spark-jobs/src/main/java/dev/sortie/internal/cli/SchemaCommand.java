package dev.sortie.internal.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "schema",
    description = "Prints the JSON Schema of study or case files, for editors.")
final class SchemaCommand extends Subcommand {
  @Parameters(paramLabel = "KIND", arity = "0..1", description = "study (the default) or case.")
  private String kind = "study";

  @Override
  public Integer call() {
    // One file defines both, and its first reference says which it stands for.
    String root = "#/definitions/" + choice("KIND", kind, List.of("study", "case"));
    out().print(resource("schema.json").replaceFirst("#/definitions/study", root));
    return 0;
  }
}
