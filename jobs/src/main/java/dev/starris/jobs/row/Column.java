package dev.starris.jobs.row;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A field of a result row, the same in JSON and in Parquet. Any value may be null. */
public record Column(String name, Type type, Function<ResultRow, @Nullable Object> getter) {
  /** What a column holds. */
  public enum Type {
    STRING,
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    /** A {@code double[]}. */
    DOUBLES,
    /** An {@code int[]}. */
    INTS,
    /** A {@code double[][][]}: rows of [re, im] pairs. */
    COMPLEX_ROWS
  }

  public @Nullable Object valueIn(ResultRow row) {
    return getter.apply(row);
  }
}
