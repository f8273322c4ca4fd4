package dev.starris.datasets;

import java.io.IOException;

/** A step that reads a value from a file, passed to code that decides how its failure is told. */
public interface IoSupplier<T> {
  T get() throws IOException;
}
