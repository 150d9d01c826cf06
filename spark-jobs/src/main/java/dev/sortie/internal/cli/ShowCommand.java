package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Remote;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.study.Bundled;
import dev.sortie.internal.study.Study;
import java.nio.file.Files;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints a study with every default filled in, ready to edit.")
final class ShowCommand extends Subcommand {
  @Parameters(
      paramLabel = "STUDY",
      completionCandidates = Names.Studies.class,
      description = "A study file, a bundled study's name, or a results folder.")
  private String source = "";

  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  public Integer call() {
    if (Files.isDirectory(Remote.fetch(source))
        && Files.isRegularFile(Remote.fetch(source + "/study.json"))
        && !Bundled.STUDIES.names().contains(source)) {
      return showStored(Results.open(source));
    }
    Study study = Study.load(source, options.changes, new Plugins(options.plugins).catalog());
    printAccounts(study.files());
    // Absolute paths still hold wherever the printed study is saved.
    out().print(YamlWriter.write(InputFiles.relocate(study.resolved(), study.files()::absolute)));
    return 0;
  }

  private int showStored(Results results) {
    if (!options.changes.isEmpty()) {
      throw new InputException("--set", "cannot change a folder's study; give it to run");
    }
    out().print(YamlWriter.write(results.manifest().study()));
    return 0;
  }
}
