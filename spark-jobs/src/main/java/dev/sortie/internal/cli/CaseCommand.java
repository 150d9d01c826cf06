package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "case", description = "Prints one scenario of a results folder as a case file.")
final class CaseCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", description = "A results folder.")
  private String folder = "";

  @Option(names = "--scenario", required = true, paramLabel = "N", description = "From 0.")
  private long scenario;

  @Option(names = "--repeat", paramLabel = "R", description = "Whose seed to give. Default: 0.")
  private int repeat;

  @Option(
      names = "--variant",
      paramLabel = "NAME",
      description = "Needed if the study has a sweep.")
  private @Nullable String variantName;

  @Override
  public Integer call() {
    Results results = Results.open(folder);
    Study study = results.study();
    Variant variant = study.variants().get(0);
    if (variantName != null) {
      variant = variant(study, variantName);
    } else if (study.variants().size() > 1) {
      throw new InputException(
          "--variant", "is needed, since the study has a sweep; one is '" + variant.name() + "'");
    }
    if (scenario < 0 || scenario >= variant.scenarios()) {
      throw new InputException("--scenario", "must be from 0 to " + (variant.scenarios() - 1));
    }
    if (repeat < 0 || repeat >= variant.repeats()) {
      throw new InputException("--repeat", "must be from 0 to " + (variant.repeats() - 1));
    }
    out()
        .print(
            YamlWriter.write(
                InputFiles.relocate(variant.caseKeys(scenario, repeat), results::locateInput)));
    return 0;
  }
}
