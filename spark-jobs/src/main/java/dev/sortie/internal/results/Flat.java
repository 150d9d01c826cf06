package dev.sortie.internal.results;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a record within a row, whose fields are columns of the row. */
@Retention(RetentionPolicy.RUNTIME)
@java.lang.annotation.Target(ElementType.RECORD_COMPONENT)
@interface Flat {
  /** What stands before each field's name. */
  String value() default "";

  /** The columns' whole names instead. */
  String[] names() default {};
}
