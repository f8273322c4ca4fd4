package dev.starris.datasets.arrays;

import java.util.List;
import java.util.stream.Collectors;

/** Arithmetic on the lengths of an array's axes. */
public final class Shapes {
  private Shapes() {}

  /** The number of entries; a double, so that it cannot overflow. */
  public static double entries(List<Integer> shape) {
    return shape.stream().mapToDouble(length -> length).reduce(1, (a, b) -> a * b);
  }

  /** How many entries apart two neighbours along the axis are. */
  public static int stride(List<Integer> shape, int axis, boolean columnMajor) {
    return (int)
        entries(columnMajor ? shape.subList(0, axis) : shape.subList(axis + 1, shape.size()));
  }

  /** The shape as messages show it. */
  public static String text(List<?> shape) {
    return shape.isEmpty()
        ? "1"
        : shape.stream().map(String::valueOf).collect(Collectors.joining("×"));
  }
}
