package dev.starris.jobs.store;

import dev.starris.datasets.BadInputException;

/**
 * A whole Parquet file of rows.
 *
 * @param path relative to the result folder
 */
public record RowFile(String path, long rows, long bytes) {
  /** What to tell the user if the file's footer is whole, but its pages cannot be read. */
  BadInputException damaged(RuntimeException cause) {
    return Damage.refusal(path, path, cause);
  }
}
