package dev.starris.jobs.summary;

import org.jspecify.annotations.Nullable;

/** How every CSV file spells its numbers. Octave would read Java's "Infinity" as 0. */
public final class Csv {
  private Csv() {}

  /** With every digit that it takes to read the same number back. */
  public static String number(Number value) {
    if (value instanceof Double real && real.isInfinite()) {
      return real > 0 ? "Inf" : "-Inf";
    }
    return value.toString();
  }

  /** A value of a point's column, as {@link Summary#text} has it but for infinity. */
  public static String pointCell(@Nullable Object value) {
    return value instanceof Double real && real.isInfinite() ? number(real) : Summary.text(value);
  }
}
