package dev.starris.datasets.arrays;

import dev.starris.datasets.IoSupplier;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A part of a file that nests its variables, as MATLAB's and HDF5's do. It holds no entries. */
public sealed interface Item {
  /** Loads an array's entries. */
  interface EntryLoader {
    ComplexArray read() throws IOException;
  }

  /** A full array of numbers. */
  record Numbers(List<Integer> shape, EntryLoader entries) implements Item {}

  /** A struct, or a group. */
  record Fields(Map<String, Supplier<Item>> byName) implements Item {}

  /** A cell array, or a struct array, with its elements in column-major order. */
  record Cells(List<Integer> shape, IntFunction<Item> byIndex) implements Item {
    int count() {
      return (int) Shapes.entries(shape);
    }
  }

  /** One line of text. */
  record Text(IoSupplier<String> text) implements Item {}

  /** A sparse matrix, an object, or anything else that cannot be a channel. */
  record Other() implements Item {}
}
