package dev.starris.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

record LocalFile(Path path) implements ByteSource {
  static Path parse(String path) {
    try {
      return Path.of(path);
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + path + "' is not a valid path: " + e.getReason(), e);
    }
  }

  @Override
  public String name() {
    return path.toString();
  }

  @Override
  public String location() {
    return path.toAbsolutePath().toString();
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public ByteSource sibling(String other) {
    return new LocalFile(path.resolveSibling(parse(other)));
  }

  @Override
  public Optional<Path> localPath() {
    return Optional.of(path);
  }
}
