package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.claims.Markdown;
import dev.sortie.internal.claims.Pages;
import dev.sortie.internal.export.OutputFiles;
import dev.sortie.internal.results.Results;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "tables", description = "Writes results, and verdicts on a paper, as Markdown.")
final class TablesCommand extends Subcommand {
  @Parameters(paramLabel = "DIR", arity = "1..*", description = "Results folders.")
  private List<String> folders = new ArrayList<>();

  @Option(
      names = "--into",
      paramLabel = "PAGE",
      arity = "1..*",
      description = "Pages whose marked places to fill. Default: print every table.")
  private List<Path> pages = new ArrayList<>();

  @Override
  public Integer call() {
    Map<Path, String> texts = new LinkedHashMap<>();
    pages.forEach(page -> texts.put(page, read(page)));
    if (!pages.isEmpty() && texts.values().stream().noneMatch(Pages::isMarked)) {
      throw new InputException(
          "--into", "no page has a line such as <!-- sortie verdicts STUDY -->");
    }
    Map<String, Markdown> studies = new LinkedHashMap<>();
    for (String folder : folders) {
      Markdown study = new Markdown(Results.open(folder));
      if (studies.put(study.name(), study) != null) {
        throw new InputException(folder, "is the second folder of a study named " + study.name());
      }
      Warnings.of(study.findings()).forEach(it -> err().println("Warning: " + folder + ": " + it));
    }
    if (pages.isEmpty()) {
      for (Markdown.Kind kind : Markdown.Kind.values()) {
        String tables = Markdown.write(kind, List.copyOf(studies.values()));
        out().print(tables.isBlank() ? "" : tables + "\n");
      }
    }
    // A fault in one page leaves all as they were.
    Map<Path, String> changed = new LinkedHashMap<>();
    texts.forEach(
        (page, text) ->
            changed.put(
                page,
                Pages.fill(page.toString(), text, studies, it -> err().println("Warning: " + it))));
    changed.entrySet().removeAll(texts.entrySet());
    changed.forEach((page, text) -> OutputFiles.write(page, file -> file.print(text)));
    return 0;
  }

  private static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (CharacterCodingException e) {
      throw new InputException(page.toString(), "is not UTF-8 text; save it as that");
    } catch (IOException e) {
      throw new InputException(
          page.toString(),
          Files.exists(page) ? "cannot be read: " + e.getMessage() : "no such file");
    }
  }
}
