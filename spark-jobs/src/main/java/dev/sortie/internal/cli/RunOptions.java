package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options of commands that run a study's planners on Spark. */
final class RunOptions {
  @Parameters(
      paramLabel = "STUDY",
      completionCandidates = Names.Studies.class,
      description = "A study file, or a bundled study's name.")
  private String source = "";

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The results folder: a path, or a URL that Hadoop knows.")
  String folder = "";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master. Default: local[*].")
  @Nullable String master;

  @Mixin private StudyOptions options = new StudyOptions();

  /** A study, and the plug-ins that it may use. */
  record Loaded(Study study, Plugins plugins) {}

  Loaded load(Subcommand command) {
    if (folder.isBlank()) {
      throw new InputException("--out", "is empty");
    }
    VectorModule.load();
    Plugins plugins = new Plugins(options.plugins);
    plugins.warnings().forEach(command::warn);
    Study study = Study.load(source, options.changes, plugins.catalog());
    command.printAccounts(study.files());
    return new Loaded(study, plugins);
  }
}
