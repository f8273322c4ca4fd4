package dev.starris.datasets.arrays;

import java.io.IOException;
import java.util.List;

/** An open file of named arrays. Nothing large is allocated until an array is read. */
public interface ArrayFile extends java.io.Closeable {
  /** All variables, numeric or not. */
  List<String> names();

  /**
   * The length of each axis.
   *
   * @throws BadInputException if the variable is no array of numbers
   */
  List<Integer> shape(String name) throws IOException;

  /** The whole array. The caller has seen from its shape that it is small enough. */
  ComplexArray read(String name) throws IOException;
}
