package dev.starris.datasets.arrays;

import dev.starris.datasets.UnreadFormat;
import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;

/** An open file of named arrays. Nothing large is allocated until an array is read. */
public interface ArrayFile extends Catalog, Closeable {
  /** The whole array. The caller has seen from its shape that it is small enough. */
  ComplexArray read(String name) throws IOException;

  /** The variable, if it is one short piece of text. */
  default Optional<String> text(String name) throws IOException {
    return Optional.empty();
  }

  /**
   * The format of a part that cannot be looked into, and may hold the variables that are missed.
   */
  default Optional<UnreadFormat> unreadPart() throws IOException {
    return Optional.empty();
  }
}
