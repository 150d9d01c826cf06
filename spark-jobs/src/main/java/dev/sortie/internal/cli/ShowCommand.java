package dev.sortie.internal.cli;

import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Prints a study with every default filled in, ready to edit.")
final class ShowCommand extends Subcommand {
  @Parameters(paramLabel = "STUDY", description = "A study file, or a bundled study's name.")
  private String source = "";

  @Mixin private StudyOptions options = new StudyOptions();

  @Override
  public Integer call() {
    Study study = Study.load(source, options.changes, new Plugins(options.plugins).catalog());
    printAccounts(study.files());
    // Absolute paths still hold wherever the printed study is saved.
    out().print(YamlWriter.write(InputFiles.relocate(study.resolved(), study.files()::absolute)));
    return 0;
  }
}
