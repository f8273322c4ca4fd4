package dev.starris.datasets;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A file to read, on whatever file system. */
public interface ByteSource {
  /** What the file system knows of a file. */
  record Attributes(boolean folder, long size, long modifiedMillis) {}

  /** What messages call the file: the path as its user gave it. */
  String name();

  /** A path that finds the file again from any working folder. */
  String location();

  Attributes attributes() throws IOException;

  /** The bytes from this offset on. */
  InputStream open(long offset) throws IOException;

  InputStream open() throws IOException;

  /** What a folder holds, in any order. */
  List<ByteSource> children() throws IOException;

  /** The file that a path written inside this file refers to. */
  ByteSource sibling(String path);

  /** The file on the local disk, if it is there: readers that seek can then do without a copy. */
  default Optional<Path> localPath() {
    return Optional.empty();
  }

  /** The refusal to show when reading this file went wrong. */
  default BadInputException unreadable(IOException cause) {
    String reason = cause.getMessage();
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file; check the path";
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission is denied";
    } else if (localPath().filter(Files::isDirectory).isPresent()) {
      reason = "it is a folder; name a file";
    }
    return new BadInputException("cannot read " + name() + ": " + reason, cause);
  }

  /** Whether the path begins with a scheme, such as {@code hdfs:}; a drive letter is none. */
  static boolean isUrl(String path) {
    return path.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*");
  }

  /** A file on the local disk. */
  static ByteSource local(String path) {
    return new LocalFile(LocalFile.parse(path));
  }
}
