package dev.sortie.internal.results;

import dev.sortie.api.Status;
import dev.sortie.internal.domain.Column;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A record as columns: one for each field, in order, with {@code cpuMs} named {@code cpu_ms}. The
 * field {@code own} stands for all of a domain's columns, and holds them by name. A primitive field
 * is 0 where an older file lacks its column.
 */
final class Layout<R> {
  private static final String OWN = "own";

  private static final Map<Class<?>, Column.Type> TYPES =
      Map.ofEntries(
          Map.entry(int.class, Column.Type.INT),
          Map.entry(Integer.class, Column.Type.INT),
          Map.entry(long.class, Column.Type.LONG),
          Map.entry(Long.class, Column.Type.LONG),
          Map.entry(double.class, Column.Type.DOUBLE),
          Map.entry(Double.class, Column.Type.DOUBLE),
          Map.entry(boolean.class, Column.Type.BOOLEAN),
          Map.entry(Boolean.class, Column.Type.BOOLEAN),
          Map.entry(String.class, Column.Type.TEXT),
          Map.entry(Status.class, Column.Type.TEXT),
          Map.entry(Map.class, Column.Type.DOUBLE_MAP));

  private static final Map<Class<?>, Object> ZEROS =
      Map.of(int.class, 0, long.class, 0L, double.class, 0.0, boolean.class, false);

  private static final Map<String, Status> STATUSES =
      Arrays.stream(Status.values()).collect(Collectors.toMap(Status::label, status -> status));

  private final List<Column> shared = new ArrayList<>();
  private final Field root;
  private int ownAt = -1;

  /** A field, or a record of them. */
  private record Field(
      Class<?> type,
      @Nullable Method getter,
      int column,
      @Nullable Constructor<?> maker,
      List<Field> fields) {}

  Layout(Class<R> type) {
    root = field(type, null, "", new String[0]);
  }

  private Field field(Class<?> type, @Nullable Method getter, String prefix, String[] names) {
    List<Field> fields = new ArrayList<>();
    for (RecordComponent field : type.getRecordComponents()) {
      Flat flat = field.getAnnotation(Flat.class);
      if (flat != null) {
        fields.add(field(field.getType(), field.getAccessor(), flat.value(), flat.names()));
      } else if (field.getName().equals(OWN)) {
        ownAt = shared.size();
        fields.add(new Field(Map.class, field.getAccessor(), -1, null, List.of()));
      } else {
        String words = field.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        String name = names.length > 0 ? names[fields.size()] : prefix + words;
        fields.add(new Field(field.getType(), field.getAccessor(), shared.size(), null, List.of()));
        shared.add(new Column(name, Objects.requireNonNull(TYPES.get(field.getType()), name)));
      }
    }
    try {
      Class<?>[] types = fields.stream().map(Field::type).toArray(Class<?>[]::new);
      return new Field(type, getter, -1, type.getConstructor(types), fields);
    } catch (NoSuchMethodException e) {
      throw new IllegalArgumentException(type + " is no public record", e);
    }
  }

  /** The columns that every domain has. */
  List<Column> shared() {
    return shared;
  }

  boolean hasOwn() {
    return ownAt >= 0;
  }

  List<Column> columns(List<Column> own) {
    List<Column> columns = new ArrayList<>(shared);
    columns.addAll(Math.max(0, ownAt), own);
    return columns;
  }

  /** A row's values, in the order of {@link #columns}. */
  Object[] values(R row, List<Column> own) {
    List<@Nullable Object> values = new ArrayList<>(shared.size() + own.size());
    try {
      addValues(root, row, own, values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
    return values.toArray();
  }

  private static void addValues(
      Field part, Object whole, List<Column> own, List<@Nullable Object> values)
      throws ReflectiveOperationException {
    for (Field field : part.fields) {
      Object value = Objects.requireNonNull(field.getter).invoke(whole);
      if (field.maker != null) {
        addValues(field, value, own, values);
      } else if (field.column < 0) {
        own.forEach(column -> values.add(plain(((Map<?, ?>) value).get(column.name()))));
      } else {
        values.add(plain(value));
      }
    }
  }

  /** In classes that any serializer can make again. */
  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Status status) {
      return status.label();
    } else if (value instanceof Map<?, ?> map) {
      return new TreeMap<>(map);
    }
    return value instanceof List<?> list ? new ArrayList<>(list) : value;
  }

  /** The row with some values of the {@link #shared} columns, and some of the domain's. */
  @SuppressWarnings("unchecked") // The root's constructor is that of R.
  R row(@Nullable Object[] values, Map<String, Object> own) {
    try {
      return (R) Objects.requireNonNull(make(root, values, own));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static @Nullable Object make(
      Field part, @Nullable Object[] values, Map<String, Object> own)
      throws ReflectiveOperationException {
    if (part.maker != null) {
      @Nullable Object[] fields = new Object[part.fields.size()];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = make(part.fields.get(i), values, own);
      }
      return part.maker.newInstance(fields);
    }
    Object value = part.column < 0 ? own : values[part.column];
    if (value == null) {
      return ZEROS.get(part.type);
    }
    return part.type == Status.class
        ? Objects.requireNonNull(STATUSES.get(value), "unknown status")
        : value;
  }
}
