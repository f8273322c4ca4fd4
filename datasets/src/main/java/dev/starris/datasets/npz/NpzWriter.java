package dev.starris.datasets.npz;

import dev.starris.datasets.arrays.ArrayWriter;
import dev.starris.datasets.arrays.Shapes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes what {@code numpy.savez_compressed} would, with nothing in it pickled. */
public final class NpzWriter implements ArrayWriter {
  private static final int CHUNK_BYTES = 1 << 16;

  private interface Items {
    void put(ByteBuffer out, int index);
  }

  private final ZipOutputStream zip;

  public NpzWriter(OutputStream out) {
    zip = new ZipOutputStream(new BufferedOutputStream(out, CHUNK_BYTES));
    zip.setLevel(Deflater.BEST_SPEED);
  }

  @Override
  public void reals(String name, List<Integer> shape, double[] values) throws IOException {
    write(name, "<f8", shape, Double.BYTES, (out, i) -> out.putDouble(values[i]));
  }

  @Override
  public void complexes(String name, List<Integer> shape, double[] parts) throws IOException {
    write(
        name,
        "<c16",
        shape,
        2 * Double.BYTES,
        (out, i) -> out.putDouble(parts[2 * i]).putDouble(parts[2 * i + 1]));
  }

  @Override
  public void integers(String name, long[] values) throws IOException {
    write(name, "<i8", List.of(values.length), Long.BYTES, (out, i) -> out.putLong(values[i]));
  }

  @Override
  public void texts(String name, List<String> values) throws IOException {
    int width =
        values.stream()
            .mapToInt(text -> text.codePointCount(0, text.length()))
            .reduce(1, Math::max);
    write(
        name,
        "<U" + width,
        List.of(values.size()),
        Integer.BYTES * width,
        (out, i) -> {
          for (int codePoint : Arrays.copyOf(values.get(i).codePoints().toArray(), width)) {
            out.putInt(codePoint);
          }
        });
  }

  private void write(String name, String type, List<Integer> shape, int itemBytes, Items items)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name + NpzFile.SUFFIX));
    zip.write(NpyHeader.bytes(type, shape));
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES + itemBytes).order(ByteOrder.LITTLE_ENDIAN);
    int count = (int) Shapes.entries(shape);
    for (int i = 0; i < count; i++) {
      items.put(chunk, i);
      if (chunk.position() >= CHUNK_BYTES || i == count - 1) {
        zip.write(chunk.array(), 0, chunk.position());
        chunk.clear();
      }
    }
    zip.closeEntry();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
