package dev.starris.jobs.summary;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A temporary file in which the pieces of blocks wait for each other. Each piece points to the one
 * before it of the same block, so memory holds only the place of each block's last.
 */
final class PieceFile implements Closeable {
  private static final int HEADER_BYTES = Long.BYTES + Integer.BYTES;
  private static final long NONE = -1;

  private final FileChannel file;
  private final Map<Long, Long> lastPieces = new HashMap<>();

  PieceFile() throws IOException {
    try {
      file = FileChannel.open(Files.createTempFile("starris-", null), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException unwritable) {
      throw explained(unwritable);
    }
  }

  synchronized void add(BlockPiece piece) throws IOException {
    ByteBuffer body = piece.bytes();
    long previous = Objects.requireNonNullElse(lastPieces.put(piece.key(), file.position()), NONE);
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

  List<Long> blocks() {
    return List.copyOf(lastPieces.keySet());
  }

  /** All pieces of a block. Several threads may ask at once, when nothing is added any more. */
  List<BlockPiece> piecesOf(long block) throws IOException {
    List<BlockPiece> pieces = new ArrayList<>();
    for (long place = lastPieces.getOrDefault(block, NONE); place != NONE; ) {
      ByteBuffer header = read(place, HEADER_BYTES);
      pieces.add(BlockPiece.of(block, read(place + HEADER_BYTES, header.getInt(Long.BYTES))));
      place = header.getLong(0);
    }
    return pieces;
  }

  @Override
  public void close() throws IOException {
    file.close();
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
