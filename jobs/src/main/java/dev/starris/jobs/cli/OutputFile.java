package dev.starris.jobs.cli;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.UUID;
import picocli.CommandLine.Option;

/** The options of a command that writes one local file, which appears whole or not at all. */
final class OutputFile {
  /** What goes into the file. It may close the stream. */
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FILE",
      description = "The file to write. Its ending chooses the format.")
  private String name = "";

  @Option(names = "--force", description = "Replaces the file if it exists.")
  private boolean force;

  String name() {
    return name;
  }

  /**
   * Writes the file, and the folders above it.
   *
   * @throws BadInputException if it exists, or cannot be made
   * @throws IOException if the writing fails part-way
   */
  void write(Content content) throws IOException {
    Path target = target();
    Path part = target.resolveSibling(".starris-" + UUID.randomUUID() + ".part");
    OutputStream out = create(part);
    try {
      try (out) {
        content.writeTo(out);
      }
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  private Path target() throws IOException {
    if (ByteSource.isUrl(name)) {
      throw new BadInputException(
          "--to takes a local path, not " + name + ": copy the file there afterwards");
    }
    Path target = ByteSource.local(name).localPath().orElseThrow().toAbsolutePath();
    requireOutsideOfRows(target.normalize());
    if (!Files.exists(target)) {
      return target;
    }
    if (!Files.isRegularFile(target)) {
      throw new BadInputException(name + " is a folder or a device: give --to the name of a file");
    }
    if (!force && Files.size(target) > 0) {
      throw new BadInputException(
          name + " exists: choose another name, or add --force to replace it");
    }
    return target.toRealPath();
  }

  /** A stray file among a result folder's rows would stop every reader of them. */
  private void requireOutsideOfRows(Path target) {
    for (Path folder = target.getParent(); folder != null; folder = folder.getParent()) {
      if (folder.endsWith("results") && Files.exists(folder.resolveSibling("manifest.json"))) {
        throw new BadInputException(
            name + " is among a result folder's rows: write it beside results/, or elsewhere");
      }
    }
  }

  private OutputStream create(Path part) {
    try {
      Path folder = Objects.requireNonNull(part.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      part.toFile().deleteOnExit();
      return Files.newOutputStream(part, StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot write "
              + name
              + ": check that its folder is one that you may write to, and has room",
          e);
    }
  }
}
