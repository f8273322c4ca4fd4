package dev.starris.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** Gives a file to a library that reads only from the local disk. */
public final class SeekableFile {
  /** Opens the file, and keeps it open: its name may be gone afterwards. */
  @FunctionalInterface
  public interface Opener<T> {
    T open(Path file) throws IOException;
  }

  private SeekableFile() {}

  /** Any other source is copied first. The copy loses its name at once, so nothing can leave it. */
  public static <T> T open(ByteSource source, Opener<T> opener) throws IOException {
    Optional<Path> local = source.localPath().filter(Files::isRegularFile);
    if (local.isPresent()) {
      return opener.open(local.get());
    }
    Path copy = Files.createTempFile("starris-", null);
    try (InputStream in = source.open()) {
      Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
      return opener.open(copy);
    } finally {
      Files.deleteIfExists(copy);
    }
  }
}
