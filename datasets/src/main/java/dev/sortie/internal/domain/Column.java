package dev.sortie.internal.domain;

import java.util.List;
import java.util.Map;

/** A table column that a domain adds. Every such column may hold null. */
public record Column(String name, Type type) {
  /** A value's Java type: Integer, Long, Boolean, Double, String, or a List or Map of Double. */
  public enum Type {
    INT,
    LONG,
    BOOLEAN,
    DOUBLE,
    TEXT,
    DOUBLE_LIST,
    DOUBLE_MAP;

    /** Whether a value can be written to such a column. */
    public boolean holds(Object value) {
      return switch (this) {
        case INT, LONG, DOUBLE -> value instanceof Number;
        case BOOLEAN -> value instanceof Boolean;
        case TEXT -> value instanceof String;
        case DOUBLE_LIST -> value instanceof List;
        case DOUBLE_MAP -> value instanceof Map;
      };
    }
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
