package dev.starris.datasets.arrays;

import java.util.List;

/** A dense array with any number of axes, in the order in which its file stores it. */
public final class ComplexArray {
  private final List<Integer> shape;
  private final boolean columnMajor;
  private final double[] parts;

  /** Takes over {@code parts}, in which real and imaginary parts alternate. */
  public ComplexArray(List<Integer> shape, boolean columnMajor, double[] parts) {
    this.shape = List.copyOf(shape);
    this.columnMajor = columnMajor;
    this.parts = parts;
  }

  /** The number of entries in an array of this shape; a double, so that it cannot overflow. */
  public static double entries(List<Integer> shape) {
    return shape.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
  }

  /** How many entries apart two neighbours along the axis are. */
  public int stride(int axis) {
    return (int)
        entries(columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()));
  }

  public double real(int entry) {
    return parts[2 * entry];
  }

  public double imaginary(int entry) {
    return parts[2 * entry + 1];
  }
}
