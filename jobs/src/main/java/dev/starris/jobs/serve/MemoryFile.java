package dev.starris.jobs.serve;

import dev.starris.datasets.ByteSource;
import dev.starris.datasets.file.ChannelExport;
import dev.starris.datasets.file.Format;
import dev.starris.model.Channel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** A call's channels as a channel file, so that a study treats them as it does any other. */
final class MemoryFile implements ByteSource {
  static final String NAME = "the call's channel set";

  private final byte[] bytes;

  MemoryFile(List<Channel> channels) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      new ChannelExport(index -> channels.get((int) index), channels.size(), Format.NPZ)
          .writeTo(out);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    bytes = out.toByteArray();
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String location() {
    return NAME;
  }

  @Override
  public Attributes attributes() {
    return new Attributes(false, bytes.length, 0);
  }

  @Override
  public InputStream open(long offset) {
    return new ByteArrayInputStream(bytes, (int) offset, bytes.length);
  }

  @Override
  public InputStream open() {
    return open(0);
  }

  @Override
  public List<ByteSource> children() {
    return List.of();
  }

  @Override
  public ByteSource sibling(String path) {
    return ByteSource.local(path);
  }
}
