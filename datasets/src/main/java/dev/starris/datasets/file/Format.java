package dev.starris.datasets.file;

import dev.starris.datasets.mapping.AxisOrder;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats of channel files. */
public enum Format {
  NPZ,
  MAT,
  PARQUET;

  /** The format that a file's name ends in. */
  public static Optional<Format> ofName(String name) {
    return Stream.of(values())
        .filter(format -> name.toUpperCase(Locale.ROOT).endsWith("." + format.name()))
        .findAny();
  }

  AxisOrder layout() {
    return this == MAT ? AxisOrder.MATLAB : AxisOrder.NUMPY;
  }
}
