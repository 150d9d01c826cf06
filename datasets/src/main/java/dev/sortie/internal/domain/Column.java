package dev.sortie.internal.domain;

/** A table column that a domain adds. Every such column may hold null. */
public record Column(String name, Type type) {
  /** A value's Java type: Integer, Long, Boolean, Double, String or a List of Double. */
  public enum Type {
    INT,
    LONG,
    BOOLEAN,
    DOUBLE,
    TEXT,
    DOUBLE_LIST
  }

  /** A column of doubles. */
  public static Column number(String name) {
    return new Column(name, Type.DOUBLE);
  }

  /** A column of integers. */
  public static Column count(String name) {
    return new Column(name, Type.INT);
  }
}
