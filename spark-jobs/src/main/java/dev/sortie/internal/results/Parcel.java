package dev.sortie.internal.results;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.sortie.internal.domain.Domain;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Rows on their way from a task to a piece. Once packed, they pass the driver unread. */
public final class Parcel {
  private final Map<Table<?>, Function<?, Object[]>> flatteners = new HashMap<>();
  private final Domain<?, ?> domain;
  private final List<List<Object[]>> rows = new ArrayList<>();
  private int size;

  /** An empty parcel. */
  public Parcel(Domain<?, ?> domain) {
    this.domain = domain;
    Table.GROWING.forEach(table -> rows.add(new ArrayList<>()));
  }

  /** Adds a row of a growing table. */
  @SuppressWarnings("unchecked") // Each table's function takes its own rows.
  public <R> void add(Table<R> table, R row) {
    var flatten =
        (Function<R, Object[]>) flatteners.computeIfAbsent(table, key -> table.values(domain));
    rows.get(Table.GROWING.indexOf(table)).add(flatten.apply(row));
    size++;
  }

  /** The number of rows, in all tables. */
  public int size() {
    return size;
  }

  /** Packs the rows so far, and is empty again. No rows make no bytes. */
  public byte[] pack() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (size > 0) {
      Deflater quick = new Deflater(Deflater.BEST_SPEED);
      try (Output out = new Output(new DeflaterOutputStream(bytes, quick, 1 << 14))) {
        kryo().writeClassAndObject(out, rows);
      } finally {
        quick.end();
      }
    }
    rows.forEach(List::clear);
    size = 0;
    return bytes.toByteArray();
  }

  /** Each growing table's rows. */
  @SuppressWarnings("unchecked") // That is what was packed.
  static List<List<Object[]>> unpack(byte[] packed) {
    try (Input in = new Input(new InflaterInputStream(new ByteArrayInputStream(packed)))) {
      return (List<List<Object[]>>) kryo().readClassAndObject(in);
    }
  }

  private static Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setReferences(false);
    kryo.setRegistrationRequired(true);
    Stream.of(Object[].class, ArrayList.class, TreeMap.class).forEach(kryo::register);
    return kryo;
  }
}
