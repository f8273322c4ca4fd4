package dev.starris.datasets.mat;

import dev.starris.datasets.BadInputException;

/** The refusals that both versions of the format share. */
final class MatFaults {
  private MatFaults() {}

  static BadInputException notNumbers(String name) {
    return new BadInputException(
        name
            + " is not a full array of numbers: stack a cell array with cat(3, "
            + name
            + "{:}), save a struct's fields with save(file, '-struct', ...), and convert others"
            + " with double(full(...))");
  }
}
