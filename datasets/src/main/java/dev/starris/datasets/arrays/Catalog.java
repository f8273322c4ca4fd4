package dev.starris.datasets.arrays;

import java.io.IOException;
import java.util.List;

/** What variables a file holds, known without loading them. */
public interface Catalog {
  /** All variables, numeric or not. */
  List<String> names();

  /**
   * The length of each axis.
   *
   * @throws dev.starris.datasets.BadInputException if the variable is no array of numbers
   */
  List<Integer> shape(String name) throws IOException;
}
