package dev.starris.datasets.arrays;

import java.util.stream.IntStream;

/** The entries of a dense array, in the order in which its file stores them. */
public final class ComplexArray {
  /** The most entries that are loaded together: 512 MB in memory. */
  public static final int MAX_ENTRIES = 1 << 25;

  private final boolean columnMajor;
  private final double[] parts;

  /** Takes over {@code parts}, in which real and imaginary parts alternate. */
  public ComplexArray(boolean columnMajor, double[] parts) {
    this.columnMajor = columnMajor;
    this.parts = parts;
  }

  /** Whether the first axis varies fastest. */
  public boolean isColumnMajor() {
    return columnMajor;
  }

  /** Whether every imaginary part is 0. */
  public boolean isReal() {
    return IntStream.range(0, parts.length / 2).allMatch(entry -> imaginary(entry) == 0);
  }

  public double real(int entry) {
    return parts[2 * entry];
  }

  public double imaginary(int entry) {
    return parts[2 * entry + 1];
  }
}
