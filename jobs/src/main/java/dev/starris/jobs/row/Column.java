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
    COMPLEX_ROWS,
    /** A {@code double[][][][]}: several matrices of {@link #COMPLEX_ROWS}. */
    COMPLEX_MATRICES,
    /**
     * A map from names to numbers or arrays: an object in JSON, and that object's text in Parquet.
     */
    JSON
  }

  public @Nullable Object valueIn(ResultRow row) {
    return getter.apply(row);
  }
}
