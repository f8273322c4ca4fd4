package dev.starris.jobs.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The result folders that earlier builds stored. Never write one of them again. */
final class StoredFixture {
  private StoredFixture() {}

  static Path of(int format) {
    return Path.of("src/test/resources/result-format-" + format);
  }

  /** The fixture's study, on a copy of its folder. */
  static TestRun copy(int format, Path directory, String name) throws IOException {
    TestRun run = new TestRun(directory, name, Files.readString(of(format).resolve("study.conf")));
    Path from = of(format).resolve("folder");
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, run.out.resolve(from.relativize(file)));
      }
    }
    return run;
  }
}
