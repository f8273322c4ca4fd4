package dev.starris.jobs.study;

import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Studies from the text of a file. */
final class StudyFiles {
  private StudyFiles() {}

  static Study load(Path folder, String text, String... overrides) {
    return load(folder, text.getBytes(StandardCharsets.UTF_8), overrides);
  }

  static Study load(Path folder, byte[] bytes, String... overrides) {
    try {
      Path file = Files.write(folder.resolve("study.conf"), bytes);
      return Study.load(file.toString(), List.of(overrides), null, ByteSource::local);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
