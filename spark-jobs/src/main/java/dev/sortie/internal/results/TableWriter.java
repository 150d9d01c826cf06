package dev.sortie.internal.results;

import dev.sortie.internal.domain.Column;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingPositionOutputStream;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.MessageTypeParser;
import org.jspecify.annotations.Nullable;

/** Encodes one Parquet file in memory, so that writing it is one call that can be repeated. */
final class TableWriter {
  static final Configuration NO_SETTINGS = new Configuration(false);

  private static final long ROW_GROUP_BYTES = 16 << 20;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final ParquetWriter<Object[]> writer;

  TableWriter(List<Column> columns) {
    // Gzip needs no native library unpacked into a temporary folder, and every reader has it.
    try {
      writer =
          new Builder(new Target(bytes), columns)
              .withConf(NO_SETTINGS)
              .withCompressionCodec(CompressionCodecName.GZIP)
              .withRowGroupSize(ROW_GROUP_BYTES)
              .build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void write(Object[] row) {
    try {
      writer.write(row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The whole file. */
  byte[] finish() {
    try {
      writer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private record Target(ByteArrayOutputStream bytes) implements OutputFile {
    @Override
    public PositionOutputStream create(long blockSizeHint) {
      return new DelegatingPositionOutputStream(bytes) {
        @Override
        public long getPos() {
          return bytes.size();
        }
      };
    }

    @Override
    public PositionOutputStream createOrOverwrite(long blockSizeHint) {
      return create(blockSizeHint);
    }

    @Override
    public boolean supportsBlockSize() {
      return false;
    }

    @Override
    public long defaultBlockSize() {
      return 0;
    }
  }

  private static final class Builder extends ParquetWriter.Builder<Object[], Builder> {
    private final List<Column> columns;

    Builder(OutputFile file, List<Column> columns) {
      super(file);
      this.columns = columns;
    }

    @Override
    protected Builder self() {
      return this;
    }

    @Override
    @SuppressWarnings("deprecation") // The library still declares this form abstract.
    protected WriteSupport<Object[]> getWriteSupport(Configuration conf) {
      return new Rows(columns);
    }
  }

  private static final class Rows extends WriteSupport<Object[]> {
    private final List<Column> columns;
    private @Nullable RecordConsumer consumer;

    Rows(List<Column> columns) {
      this.columns = columns;
    }

    @Override
    @SuppressWarnings("deprecation") // The library still declares this form abstract.
    public WriteContext init(Configuration conf) {
      String fields = columns.stream().map(Rows::field).collect(Collectors.joining(" "));
      return new WriteContext(
          MessageTypeParser.parseMessageType("message row { " + fields + " }"), Map.of());
    }

    private static String field(Column column) {
      String name = column.name();
      return switch (column.type()) {
        case INT -> "optional int32 " + name + ";";
        case LONG -> "optional int64 " + name + ";";
        case BOOLEAN -> "optional boolean " + name + ";";
        case DOUBLE -> "optional double " + name + ";";
        case TEXT -> "optional binary " + name + " (STRING);";
        case DOUBLE_LIST ->
            "optional group "
                + name
                + " (LIST) { repeated group list { required double element; } }";
        case DOUBLE_MAP ->
            "optional group "
                + name
                + " (MAP) { repeated group key_value {"
                + " required binary key (STRING); required double value; } }";
      };
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
      this.consumer = consumer;
    }

    @Override
    public void write(Object[] row) {
      RecordConsumer out = Objects.requireNonNull(consumer);
      out.startMessage();
      for (int i = 0; i < row.length; i++) {
        if (row[i] != null) {
          out.startField(columns.get(i).name(), i);
          switch (columns.get(i).type()) {
            case INT -> out.addInteger(((Number) row[i]).intValue());
            case LONG -> out.addLong(((Number) row[i]).longValue());
            case BOOLEAN -> out.addBoolean((Boolean) row[i]);
            case DOUBLE -> out.addDouble(((Number) row[i]).doubleValue());
            case TEXT -> out.addBinary(Binary.fromString((String) row[i]));
            case DOUBLE_LIST -> writeList(out, (List<?>) row[i]);
            case DOUBLE_MAP -> writeMap(out, (Map<?, ?>) row[i]);
          }
          out.endField(columns.get(i).name(), i);
        }
      }
      out.endMessage();
    }

    private static void writeMap(RecordConsumer out, Map<?, ?> items) {
      out.startGroup();
      if (!items.isEmpty()) {
        out.startField("key_value", 0);
        for (Map.Entry<?, ?> item : new TreeMap<>(items).entrySet()) {
          out.startGroup();
          out.startField("key", 0);
          out.addBinary(Binary.fromString((String) item.getKey()));
          out.endField("key", 0);
          out.startField("value", 1);
          out.addDouble(((Number) item.getValue()).doubleValue());
          out.endField("value", 1);
          out.endGroup();
        }
        out.endField("key_value", 0);
      }
      out.endGroup();
    }

    private static void writeList(RecordConsumer out, List<?> items) {
      out.startGroup();
      if (!items.isEmpty()) {
        out.startField("list", 0);
        for (Object item : items) {
          out.startGroup();
          out.startField("element", 0);
          out.addDouble(((Number) item).doubleValue());
          out.endField("element", 0);
          out.endGroup();
        }
        out.endField("list", 0);
      }
      out.endGroup();
    }
  }
}
