package dev.starris.datasets.npz;

import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The numbers that follow the header of an {@code .npy} file. */
final class NpyEntries {
  private static final int ENTRIES_PER_CHUNK = 4096;

  private NpyEntries() {}

  static ComplexArray read(NpyHeader header, DataInputStream in) throws IOException {
    NumberType type = header.type();
    int entries = (int) Shapes.entries(header.shape());
    double[] parts = new double[2 * entries];
    byte[] chunk = new byte[Math.min(entries, ENTRIES_PER_CHUNK) * type.bytes()];
    for (int start = 0; start < entries; start += ENTRIES_PER_CHUNK) {
      int count = Math.min(ENTRIES_PER_CHUNK, entries - start);
      in.readFully(chunk, 0, count * type.bytes());
      ByteBuffer bytes = ByteBuffer.wrap(chunk).order(header.order());
      for (int i = start; i < start + count; i++) {
        parts[2 * i] = type.next(bytes);
        parts[2 * i + 1] = type.isComplex() ? type.next(bytes) : 0;
      }
    }
    return new ComplexArray(header.columnMajor(), parts);
  }
}
