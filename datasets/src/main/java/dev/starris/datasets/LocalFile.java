package dev.starris.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

record LocalFile(Path path) implements ByteSource {
  static Path parse(String path) {
    try {
      return Path.of(HomeFolder.expand(path));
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
  public Attributes attributes() throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    return new Attributes(file.isDirectory(), file.size(), file.lastModifiedTime().toMillis());
  }

  @Override
  public InputStream open(long offset) throws IOException {
    return Channels.newInputStream(Files.newByteChannel(path).position(offset));
  }

  @Override
  public InputStream open() throws IOException {
    return Files.newInputStream(path);
  }

  @Override
  public List<ByteSource> children() throws IOException {
    try (Stream<Path> files = Files.list(path)) {
      return files.<ByteSource>map(LocalFile::new).toList();
    }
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
