package dev.starris.jobs.store.read;

import dev.starris.datasets.BadInputException;
import dev.starris.jobs.store.files.FolderFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.apache.hadoop.fs.ChecksumException;
import org.jspecify.annotations.Nullable;

/** Tells a damaged file of rows from a store that fails, and tells the user what to do about it. */
public final class Damage {
  /** A step in reading a file. */
  interface Reading<T extends @Nullable Object> {
    T get() throws IOException;
  }

  private Damage() {}

  /** The warning about a staged file that a run drops. */
  public static String dropped(FolderFiles files, String path) {
    return name(files, path) + " is damaged or lost. Its rows are computed again.";
  }

  /**
   * Takes the step.
   *
   * @throws BadInputException if the file's bytes make no sense
   * @throws IOException if the store does not deliver them
   */
  static <T extends @Nullable Object> T named(FolderFiles files, String path, Reading<T> step)
      throws IOException {
    try {
      return step.get();
    } catch (BadInputException | UncheckedIOException understood) {
      throw understood;
    } catch (RuntimeException nonsense) {
      // Parquet reports much, such as a missing closing mark, by a bare RuntimeException.
      throw refusal(name(files, path), path, nonsense);
    } catch (IOException failure) {
      if (isOfTheBytes(failure)) {
        throw refusal(name(files, path), path, failure);
      }
      throw failure;
    }
  }

  static BadInputException refusal(String name, String path, @Nullable Throwable cause) {
    String advice =
        isStaged(path)
            ? " is damaged. Run the study again, which computes this file's rows anew."
            : " is damaged, or was not written by starris. Move it out of the folder and run the"
                + " study again; rows that are then missing are computed anew.";
    return new BadInputException(name + advice, cause);
  }

  public static boolean isStaged(String path) {
    return path.startsWith(Inventory.STAGING + "/");
  }

  static String name(FolderFiles files, String path) {
    return files.displayName() + "/" + path;
  }

  /** Parquet's complaints are plain IOExceptions, so only their origin tells them apart. */
  private static boolean isOfTheBytes(IOException failure) {
    if (failure instanceof EOFException || failure instanceof ChecksumException) {
      return true;
    }
    return Arrays.stream(failure.getStackTrace())
        .limit(1)
        .anyMatch(origin -> origin.getClassName().startsWith("org.apache.parquet."));
  }
}
