package dev.starris.jobs.store.read;

import dev.starris.datasets.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A whole Parquet file of rows.
 *
 * @param path relative to the result folder
 * @param checksum the CRC-32C of all its bytes, which is known only if this run wrote it
 */
public record RowFile(String path, long rows, long bytes, @Nullable Long checksum) {
  public RowFile(String path, long rows, long bytes) {
    this(path, rows, bytes, null);
  }

  /** What to tell the user if the file's footer is whole, but its pages cannot be read. */
  public BadInputException damaged(RuntimeException cause) {
    return Damage.refusal(path, path, cause);
  }
}
