package dev.starris.jobs.spark;

import dev.starris.datasets.ByteSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A file whose references to other files, such as a study's includes, may lead elsewhere. */
record RedirectingSource(ByteSource file, UnaryOperator<ByteSource> redirect)
    implements ByteSource {

  @Override
  public ByteSource sibling(String path) {
    return new RedirectingSource(redirect.apply(file.sibling(path)), redirect);
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String location() {
    return file.location();
  }

  @Override
  public Attributes attributes() throws IOException {
    return file.attributes();
  }

  @Override
  public InputStream open(long offset) throws IOException {
    return file.open(offset);
  }

  @Override
  public InputStream open() throws IOException {
    return file.open();
  }

  @Override
  public List<ByteSource> children() throws IOException {
    return file.children();
  }

  @Override
  public Optional<Path> localPath() {
    return file.localPath();
  }
}
