package dev.starris.datasets.arrays;

import java.io.Closeable;
import java.io.IOException;

/** An open file of named arrays. Nothing large is allocated until an array is read. */
public interface ArrayFile extends Catalog, Closeable {
  /** The whole array. The caller has seen from its shape that it is small enough. */
  ComplexArray read(String name) throws IOException;
}
