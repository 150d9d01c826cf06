package dev.sortie.internal.cli;

import dev.sortie.api.InputException;
import dev.sortie.internal.export.Csv;
import dev.sortie.internal.export.OmplLog;
import dev.sortie.internal.export.OutputFiles;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Hands results to other tools.")
final class ExportCommand extends Subcommand {
  private enum Format {
    OMPL,
    CSV
  }

  @Parameters(paramLabel = "DIR", description = "A results folder.")
  private String folder = "";

  @Option(
      names = "--format",
      required = true,
      paramLabel = "ompl|csv",
      description = "OMPL's benchmark log, or CSV.")
  private Format format = Format.CSV;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      converter = PathOrUrl.class,
      description = "The file to write.")
  private Path file = Path.of("");

  @Option(names = "--table", paramLabel = "NAME", description = "The table for CSV. Default: runs.")
  private String tableName = Table.RUNS.label();

  @Option(names = "--variant", paramLabel = "NAME", description = "One variant. Default: all.")
  private @Nullable String variantName;

  @Override
  public Integer call() {
    Table<?> table = table(tableName);
    if (format == Format.OMPL && table != Table.RUNS) {
      throw new InputException("--table", "is for --format csv");
    }
    Results results = Results.open(folder);
    Study study = results.study();
    List<Variant> variants =
        variantName == null ? study.variants() : List.of(variant(study, variantName));
    OutputFiles.write(
        file,
        format == Format.OMPL
            ? out -> OmplLog.write(out, results, study, variants)
            : out -> writeCsv(out, results, table, variants));
    return 0;
  }

  private static <R> void writeCsv(
      PrintWriter out, Results results, Table<R> table, List<Variant> variants) {
    Set<String> names = variants.stream().map(Variant::name).collect(Collectors.toSet());
    String labels =
        names + "" + variants.get(0).planners().stream().map(PlannerEntry::name).toList();
    Set<Object> measures = new HashSet<>();
    results.read(Table.MEASURES, row -> measures.add(row.measure()));
    // Excel needs the byte order mark to read UTF-8, and simple scripts trip on it.
    out.print((labels + measures).chars().allMatch(c -> c < 128) ? "" : "\uFEFF");
    Csv csv = new Csv(out, table.columns(variants.get(0).domain()));
    Function<R, Object[]> flatten = table.values(variants.get(0).domain());
    results.read(
        table,
        row -> {
          Object[] values = flatten.apply(row);
          if (names.contains(String.valueOf(values[0]))) {
            csv.write(values);
          }
        });
  }
}
