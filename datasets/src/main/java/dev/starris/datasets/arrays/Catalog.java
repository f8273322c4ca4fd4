package dev.starris.datasets.arrays;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** What variables a file holds, known without loading them. */
public interface Catalog {
  /** All variables, numeric or not. A field of a struct or group has a dotted path. */
  List<String> names();

  /**
   * The length of each axis.
   *
   * @throws dev.starris.datasets.BadInputException if the variable is no array of numbers
   */
  List<Integer> shape(String name) throws IOException;

  /**
   * The axis that runs over the cells of a cell array, the elements of a struct array, or the rows
   * of a table. It counts realizations, unless the mapping gives the axes.
   */
  default OptionalInt cellAxis(String name) throws IOException {
    return OptionalInt.empty();
  }

  /** Whether the array is known to have no imaginary part. */
  default boolean isReal(String name) throws IOException {
    return false;
  }
}
