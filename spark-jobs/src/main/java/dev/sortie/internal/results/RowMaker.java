package dev.sortie.internal.results;

import dev.sortie.internal.domain.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.parquet.column.Dictionary;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.Converter;
import org.apache.parquet.io.api.GroupConverter;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.io.api.RecordMaterializer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * Makes typed rows from the values that Parquet decodes. A row outside the wanted spans is null.
 */
final class RowMaker<R> extends RecordMaterializer<R> {
  /** The file's columns that the rows hold. */
  final MessageType schema;

  private final Layout<R> layout;
  private final Predicate<@Nullable Object[]> isWanted;
  private final @Nullable Object[] shared;
  private final List<Converter> columns = new ArrayList<>();
  private Map<String, Object> own = new HashMap<>();

  RowMaker(Layout<R> layout, MessageType stored, Predicate<@Nullable Object[]> isWanted) {
    this.layout = layout;
    this.isWanted = isWanted;
    List<String> names = layout.shared().stream().map(Column::name).toList();
    shared = new Object[names.size()];
    schema =
        new MessageType(
            "row",
            stored.getFields().stream()
                .filter(field -> layout.hasOwn() || names.contains(field.getName()))
                .toList());
    if (!schema.containsField(names.get(0))) {
      throw new IllegalArgumentException("it has no column " + names.get(0));
    }
    for (Type field : schema.getFields()) {
      int at = names.indexOf(field.getName());
      columns.add(
          converter(
              field,
              at < 0 ? value -> own.put(field.getName(), value) : value -> shared[at] = value));
    }
  }

  private static Converter converter(Type field, Consumer<Object> sink) {
    if (field.isPrimitive()) {
      return new Values(
          sink, field.asPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.BINARY);
    }
    boolean isMap = LogicalTypeAnnotation.mapType().equals(field.getLogicalTypeAnnotation());
    List<Object> items = new ArrayList<>();
    Converter item =
        group(
            List.of(new Values(items::add, isMap), new Values(items::add, false)),
            () -> {},
            () -> {});
    return group(
        List.of(item), items::clear, () -> sink.accept(isMap ? pairs(items) : List.copyOf(items)));
  }

  private static Map<Object, Object> pairs(List<Object> items) {
    Map<Object, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i += 2) {
      map.put(items.get(i), items.get(i + 1));
    }
    return map;
  }

  private static GroupConverter group(List<Converter> fields, Runnable atStart, Runnable atEnd) {
    return new GroupConverter() {
      @Override
      public Converter getConverter(int field) {
        return fields.get(field);
      }

      @Override
      public void start() {
        atStart.run();
      }

      @Override
      public void end() {
        atEnd.run();
      }
    };
  }

  @Override
  public GroupConverter getRootConverter() {
    Runnable clear =
        () -> {
          Arrays.fill(shared, null);
          own = new HashMap<>();
        };
    return group(columns, clear, () -> {});
  }

  @Override
  public @Nullable R getCurrentRecord() {
    return isWanted.test(shared) ? layout.row(shared, own) : null;
  }

  /** One column's values. A text that repeats is decoded once. */
  private static final class Values extends PrimitiveConverter {
    private final Consumer<Object> sink;
    private final boolean isText;
    private String[] texts = new String[0];

    Values(Consumer<Object> sink, boolean isText) {
      this.sink = sink;
      this.isText = isText;
    }

    @Override
    public boolean hasDictionarySupport() {
      return isText;
    }

    @Override
    public void setDictionary(Dictionary dictionary) {
      texts = new String[dictionary.getMaxId() + 1];
      Arrays.setAll(texts, id -> dictionary.decodeToBinary(id).toStringUsingUTF8());
    }

    @Override
    public void addValueFromDictionary(int id) {
      sink.accept(texts[id]);
    }

    @Override
    public void addBinary(Binary value) {
      sink.accept(value.toStringUsingUTF8());
    }

    @Override
    public void addBoolean(boolean value) {
      sink.accept(value);
    }

    @Override
    public void addDouble(double value) {
      sink.accept(value);
    }

    @Override
    public void addInt(int value) {
      sink.accept(value);
    }

    @Override
    public void addLong(long value) {
      sink.accept(value);
    }
  }
}
