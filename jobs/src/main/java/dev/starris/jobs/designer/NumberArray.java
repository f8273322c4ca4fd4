package dev.starris.jobs.designer;

import dev.starris.datasets.Sha256;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Complex numbers whose last axis varies fastest. Axes of length 1 carry no meaning. */
final class NumberArray {
  private final List<Integer> shape;
  private final double[] parts;
  private final boolean reversed;

  /** Takes over {@code parts}, in which real and imaginary parts alternate. */
  NumberArray(List<Integer> shape, double[] parts) {
    this(shape, parts, false);
  }

  private NumberArray(List<Integer> shape, double[] parts, boolean reversed) {
    this.reversed = reversed;
    this.shape = shape;
    this.parts = parts;
  }

  /** A file's array, perhaps with its axes in reverse. */
  static NumberArray of(List<Integer> shape, ComplexArray stored, boolean reversed) {
    List<Integer> lengths = new ArrayList<>(shape);
    if (reversed) {
      Collections.reverse(lengths);
    }
    boolean columnMajor = stored.isColumnMajor() != reversed;
    int[] strides =
        IntStream.range(0, lengths.size())
            .map(axis -> Shapes.stride(lengths, axis, columnMajor))
            .toArray();
    double[] parts = new double[2 * (int) Shapes.entries(shape)];
    for (int i = 0; i < parts.length / 2; i++) {
      int entry = 0;
      for (int axis = strides.length - 1, rest = i; axis >= 0; axis--) {
        entry += rest % lengths.get(axis) * strides[axis];
        rest /= lengths.get(axis);
      }
      parts[2 * i] = stored.real(entry);
      parts[2 * i + 1] = stored.imaginary(entry);
    }
    return new NumberArray(lengths, parts, reversed);
  }

  List<Integer> shape() {
    return shape;
  }

  NumberArray reversed() {
    NumberArray turned = of(shape, new ComplexArray(false, parts), true);
    return new NumberArray(turned.shape, turned.parts, !reversed);
  }

  /** Whether its axes are the reverse of those that the user wrote. */
  boolean isReversed() {
    return reversed;
  }

  /** The complex array that this one spells out, if it is real and ends in an axis of 2. */
  Optional<NumberArray> asPairs() {
    List<Integer> axes = squeezed(shape);
    if (axes.isEmpty()
        || axes.get(axes.size() - 1) != 2
        || !new ComplexArray(false, parts).isReal()) {
      return Optional.empty();
    }
    double[] joined = IntStream.range(0, parts.length / 2).mapToDouble(i -> parts[2 * i]).toArray();
    return Optional.of(new NumberArray(axes.subList(0, axes.size() - 1), joined, reversed));
  }

  /**
   * How many arrays of that shape this one holds along its first axis; empty if it is no stack of
   * them.
   */
  OptionalInt countOf(List<Integer> each) {
    List<Integer> axes = squeezed(shape);
    if (axes.equals(squeezed(each))) {
      return OptionalInt.of(1);
    }
    return !axes.isEmpty() && axes.get(0) > 0 && axes.subList(1, axes.size()).equals(squeezed(each))
        ? OptionalInt.of(axes.get(0))
        : OptionalInt.empty();
  }

  /** Whether it consists of matrices of this size that are zero off their diagonals. */
  boolean holdsDiagonals(int size) {
    List<Integer> axes = squeezed(shape);
    return axes.size() >= 2
        && axes.subList(axes.size() - 2, axes.size()).equals(List.of(size, size))
        && IntStream.range(0, parts.length)
            .allMatch(i -> parts[i] == 0 || i / 2 % size == i / 2 / size % size);
  }

  /** The real and imaginary parts of one of so many equal slices. */
  double[] slice(int index, int count) {
    int length = parts.length / count;
    return Arrays.copyOfRange(parts, index * length, (index + 1) * length);
  }

  void addTo(Sha256 hash) {
    hash.add(squeezed(shape).toString()).add(parts);
  }

  private static List<Integer> squeezed(List<Integer> shape) {
    return shape.stream().filter(length -> length != 1).toList();
  }
}
