package dev.starris.jobs.summary;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A temporary file in which the parts of each share wait for each other. Each part points to the
 * one before it of the same share, so memory holds only the place of each share's last.
 */
final class ShareFile implements Closeable {
  private static final int HEADER_BYTES = Long.BYTES + Integer.BYTES;
  private static final long NONE = -1;

  private final FileChannel file;
  private final Map<Integer, Long> lastParts = new HashMap<>();

  ShareFile() throws IOException {
    try {
      file = FileChannel.open(Files.createTempFile("starris-", null), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException unwritable) {
      throw explained(unwritable);
    }
  }

  /** Keeps these parts, which go by the numbers of their shares. */
  void addAll(Map<Integer, Tally> parts) throws IOException {
    for (Map.Entry<Integer, Tally> part : parts.entrySet()) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(part.getValue());
      }
      append(part.getKey(), ByteBuffer.wrap(bytes.toByteArray()));
    }
  }

  List<Integer> shares() {
    return List.copyOf(lastParts.keySet());
  }

  /** All parts of a share. Several threads may ask at once, when nothing is added any more. */
  Tally whole(int share) throws IOException {
    Tally whole = new Tally();
    for (long place = lastParts.getOrDefault(share, NONE); place != NONE; ) {
      ByteBuffer header = read(place, HEADER_BYTES);
      byte[] body = read(place + HEADER_BYTES, header.getInt(Long.BYTES)).array();
      try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(body))) {
        whole.addAll((Tally) in.readObject());
      } catch (ClassNotFoundException foreign) {
        throw new IOException("a temporary file was changed", foreign);
      }
      place = header.getLong(0);
    }
    return whole;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  private synchronized void append(int share, ByteBuffer body) throws IOException {
    long previous = Objects.requireNonNullElse(lastParts.put(share, file.position()), NONE);
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES);
    ByteBuffer[] both = {header.putLong(previous).putInt(body.remaining()).flip(), body};
    try {
      while (body.hasRemaining()) {
        file.write(both);
      }
    } catch (IOException full) {
      throw explained(full);
    }
  }

  private ByteBuffer read(long place, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, place + bytes.position()) < 0) {
        throw new EOFException("a temporary file was cut short");
      }
    }
    return bytes.flip();
  }

  private static IOException explained(IOException failure) {
    return new IOException(
        "cannot write a temporary file in %s (%s). Make room there, or name another folder with -Djava.io.tmpdir in STARRIS_JAVA_OPTS."
            .formatted(System.getProperty("java.io.tmpdir"), failure.getMessage()),
        failure);
  }
}
