package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;

/** Reads one Parquet file. */
final class TableReader {
  private TableReader() {}

  private interface Reading<T> {
    T from(ParquetFileReader reader) throws IOException;
  }

  /** Carries a fault of whoever takes the rows, which says nothing of the file. */
  private static final class TakerFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TakerFault(RuntimeException cause) {
      super(cause);
    }
  }

  /** Gives the rows whose shared values pass a test. */
  static <R> void read(
      StoredFile file, Table<R> table, Predicate<@Nullable Object[]> isWanted, Consumer<R> rows) {
    open(
        file,
        reader -> {
          MessageType stored = reader.getFileMetaData().getSchema();
          RowMaker<R> maker = new RowMaker<>(table.layout, stored, isWanted);
          reader.setRequestedSchema(maker.schema);
          for (PageReadStore pages = reader.readNextRowGroup();
              pages != null;
              pages = reader.readNextRowGroup()) {
            RecordReader<R> records =
                new ColumnIOFactory()
                    .getColumnIO(maker.schema, stored)
                    .getRecordReader(pages, maker);
            for (long i = 0; i < pages.getRowCount(); i++) {
              hand(records.read(), rows);
            }
          }
          return true;
        });
  }

  private static <R> void hand(@Nullable R row, Consumer<R> rows) {
    try {
      if (row != null) {
        rows.accept(row);
      }
    } catch (RuntimeException e) {
      throw new TakerFault(e);
    }
  }

  /**
   * Tells whether a file may hold rows of a span, by the least and greatest values in its footer.
   */
  static Predicate<Span> extent(StoredFile file) {
    List<BlockMetaData> groups = open(file, ParquetFileReader::getRowGroups);
    return span -> groups.stream().anyMatch(group -> mayHold(group, span));
  }

  private static boolean mayHold(BlockMetaData group, Span span) {
    for (ColumnChunkMetaData column : group.getColumns()) {
      Statistics<?> bounds = column.getStatistics();
      if (bounds == null || !bounds.hasNonNullValue()) {
        continue;
      }
      String name = column.getPath().toDotString();
      if (name.equals("scenario")
          && bounds.genericGetMin() instanceof Integer least
          && bounds.genericGetMax() instanceof Integer most
          && (most < span.from() || least >= span.to())) {
        return false;
      } else if (name.equals("variant")) {
        byte[] variant = span.variant().getBytes(StandardCharsets.UTF_8);
        if (Arrays.compareUnsigned(variant, bounds.getMinBytes()) < 0
            || Arrays.compareUnsigned(variant, bounds.getMaxBytes()) > 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static <T> T open(StoredFile file, Reading<T> reading) {
    var options = HadoopReadOptions.builder(TableWriter.NO_SETTINGS).build();
    try (ParquetFileReader reader = ParquetFileReader.open(file, options)) {
      return reading.from(reader);
    } catch (TakerFault e) {
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } catch (IOException | RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof StoreException fault) {
          throw fault;
        }
      }
      if (file.hasChanged()) {
        throw new StoreException(file.toString(), new IOException("a run has just replaced it"));
      }
      throw new InputException(
          file.toString(),
          "is damaged, or not this study's; move it away and run the study again ("
              + e.getMessage()
              + ")");
    }
  }
}
