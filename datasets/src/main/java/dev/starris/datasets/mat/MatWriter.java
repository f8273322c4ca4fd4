package dev.starris.datasets.mat;

import dev.starris.datasets.arrays.ArrayWriter;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Writer;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/** Writes a version 5 file. A vector becomes a column, and texts become a cell array. */
public final class MatWriter implements ArrayWriter {
  private final Sink sink;
  private final Mat5Writer writer;

  public MatWriter(OutputStream out) throws IOException {
    sink = Sinks.wrapNonSeeking(new BufferedOutputStream(out));
    // Compression would have to seek back, to fill in each variable's length.
    writer =
        Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION).writeMat(Mat5.newMatFile());
  }

  @Override
  public void reals(String name, List<Integer> shape, double[] values) throws IOException {
    try (Matrix matrix = Mat5.newMatrix(dimensions(shape))) {
      for (int i = 0; i < matrix.getNumElements(); i++) {
        matrix.setDouble(columnMajorIndex(shape, i), values[i]);
      }
      writer.writeArray(name, matrix);
    }
  }

  @Override
  public void complexes(String name, List<Integer> shape, double[] parts) throws IOException {
    try (Matrix matrix = Mat5.newComplex(dimensions(shape))) {
      for (int i = 0; i < matrix.getNumElements(); i++) {
        int index = columnMajorIndex(shape, i);
        matrix.setDouble(index, parts[2 * i]);
        matrix.setImaginaryDouble(index, parts[2 * i + 1]);
      }
      writer.writeArray(name, matrix);
    }
  }

  @Override
  public void integers(String name, long[] values) throws IOException {
    try (Matrix matrix = Mat5.newMatrix(values.length, 1, MatlabType.Int64)) {
      for (int i = 0; i < values.length; i++) {
        matrix.setLong(i, values[i]);
      }
      writer.writeArray(name, matrix);
    }
  }

  @Override
  public void texts(String name, List<String> values) throws IOException {
    Cell cell = Mat5.newCell(values.size(), 1);
    Map<String, Char> distinct = new HashMap<>();
    for (int i = 0; i < values.size(); i++) {
      cell.set(i, distinct.computeIfAbsent(values.get(i), Mat5::newString));
    }
    writer.writeArray(name, cell);
  }

  private static int[] dimensions(List<Integer> shape) {
    return IntStream.range(0, Math.max(2, shape.size()))
        .map(axis -> axis < shape.size() ? shape.get(axis) : 1)
        .toArray();
  }

  private static int columnMajorIndex(List<Integer> shape, int rowMajorIndex) {
    int rest = rowMajorIndex;
    int index = 0;
    for (int axis = shape.size() - 1; axis >= 0; axis--) {
      int length = shape.get(axis);
      index = index * length + rest % length;
      rest /= length;
    }
    return index;
  }

  @Override
  public void close() throws IOException {
    sink.close();
  }
}
