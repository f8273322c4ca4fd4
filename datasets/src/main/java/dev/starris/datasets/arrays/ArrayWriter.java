package dev.starris.datasets.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * Writes named arrays to a stream, and closes it. Values come in row-major order, the last axis
 * varying fastest, and an entry has the same indices in every format.
 */
public interface ArrayWriter extends Closeable {
  void reals(String name, List<Integer> shape, double[] values) throws IOException;

  /** Real and imaginary parts alternate. */
  void complexes(String name, List<Integer> shape, double[] parts) throws IOException;

  void integers(String name, long[] values) throws IOException;

  void texts(String name, List<String> values) throws IOException;
}
