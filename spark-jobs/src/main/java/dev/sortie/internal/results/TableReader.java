package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopStreams;
import org.apache.parquet.io.ColumnIOFactory;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.RecordReader;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;

/** Streams the rows of one Parquet file. */
final class TableReader {
  private TableReader() {}

  private record Source(Storage storage, String file) implements InputFile {
    @Override
    public long getLength() throws IOException {
      return storage.fs.getFileStatus(storage.path(file)).getLen();
    }

    @Override
    public SeekableInputStream newStream() throws IOException {
      return HadoopStreams.wrap(storage.fs.open(storage.path(file)));
    }

    @Override
    public String toString() {
      return file;
    }
  }

  /** Gives each row's values in the wanted columns. A null has no entry. */
  static void read(
      Storage storage, String file, Predicate<String> wanted, Consumer<Map<String, Object>> rows) {
    var options = HadoopReadOptions.builder(storage.fs.getConf()).build();
    try (ParquetFileReader reader = ParquetFileReader.open(new Source(storage, file), options)) {
      MessageType stored = reader.getFileMetaData().getSchema();
      MessageType schema =
          new MessageType(
              "row", stored.getFields().stream().filter(f -> wanted.test(f.getName())).toList());
      reader.setRequestedSchema(schema);
      for (PageReadStore pages = reader.readNextRowGroup();
          pages != null;
          pages = reader.readNextRowGroup()) {
        RecordReader<Group> records =
            new ColumnIOFactory()
                .getColumnIO(schema, stored)
                .getRecordReader(pages, new GroupRecordConverter(schema));
        for (long i = 0; i < pages.getRowCount(); i++) {
          rows.accept(toRow(records.read(), schema));
        }
      }
    } catch (UncheckedIOException e) {
      // The taker of the rows failed, and the file is sound.
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          storage.name() + "/" + file,
          "is damaged, or not this study's; move it away and run the study again ("
              + e.getMessage()
              + ")");
    }
  }

  private static Map<String, Object> toRow(Group group, MessageType schema) {
    Map<String, Object> row = new HashMap<>();
    for (int i = 0; i < schema.getFieldCount(); i++) {
      if (group.getFieldRepetitionCount(i) > 0) {
        row.put(schema.getFieldName(i), value(group, i, schema));
      }
    }
    return row;
  }

  private static Object value(Group group, int field, MessageType schema) {
    if (LogicalTypeAnnotation.mapType().equals(schema.getType(field).getLogicalTypeAnnotation())) {
      Group items = group.getGroup(field, 0);
      Map<String, Double> map = new LinkedHashMap<>();
      for (int i = 0; i < items.getFieldRepetitionCount(0); i++) {
        map.put(items.getGroup(0, i).getString(0, 0), items.getGroup(0, i).getDouble(1, 0));
      }
      return map;
    } else if (!schema.getType(field).isPrimitive()) {
      Group list = group.getGroup(field, 0);
      return IntStream.range(0, list.getFieldRepetitionCount(0))
          .mapToObj(i -> list.getGroup(0, i).getDouble(0, 0))
          .toList();
    }
    return switch (schema.getType(field).asPrimitiveType().getPrimitiveTypeName()) {
      case INT32 -> Integer.valueOf(group.getInteger(field, 0));
      case INT64 -> Long.valueOf(group.getLong(field, 0));
      case BOOLEAN -> Boolean.valueOf(group.getBoolean(field, 0));
      case DOUBLE -> Double.valueOf(group.getDouble(field, 0));
      default -> group.getString(field, 0);
    };
  }
}
