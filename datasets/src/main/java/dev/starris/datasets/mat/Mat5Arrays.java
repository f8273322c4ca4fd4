package dev.starris.datasets.mat;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5File;
import us.hebi.matlab.mat.format.Mat5Reader.EntryFilter;
import us.hebi.matlab.mat.format.Mat5Reader.EntryHeader;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;

/** A file of version 5, 6 or 7. Each reading passes through it, and skips the other variables. */
public final class Mat5Arrays implements ArrayFile {
  private final ByteSource source;
  private final Map<String, EntryHeader> headers = new LinkedHashMap<>();
  private final List<String> objects = new ArrayList<>();
  private String lastSeen = "the file";

  public Mat5Arrays(ByteSource source) throws IOException {
    this.source = source;
    EntryFilter takeNote =
        header -> {
          headers.put(header.getName(), header);
          return false;
        };
    // Strings, tables and other objects have no header, and pass any filter.
    try (Mat5File rest = scan(takeNote)) {
      rest.getEntries().forEach(entry -> objects.add(entry.getName()));
    }
  }

  @Override
  public List<String> names() {
    return Stream.concat(headers.keySet().stream(), objects.stream()).toList();
  }

  @Override
  public List<Integer> shape(String name) {
    EntryHeader header = headers.get(name);
    if (header == null || !isNumeric(header)) {
      throw MatFaults.notNumbers(name);
    }
    if (IntStream.of(header.getDimensions()).anyMatch(length -> length < 0)) {
      throw BadInputException.damaged(name, null);
    }
    return IntStream.of(header.getDimensions()).boxed().toList();
  }

  @Override
  public ComplexArray read(String name) throws IOException {
    try (Mat5File file = scan(header -> header.getName().equals(name))) {
      Matrix matrix = file.getMatrix(name);
      double[] parts = new double[2 * (int) Shapes.entries(shape(name))];
      for (int i = 0; i < parts.length / 2; i++) {
        parts[2 * i] = matrix.getDouble(i);
        parts[2 * i + 1] = matrix.isComplex() ? matrix.getImaginaryDouble(i) : 0;
      }
      return new ComplexArray(true, parts);
    } catch (RuntimeException e) {
      throw BadInputException.damaged(name, e);
    }
  }

  private Mat5File scan(EntryFilter filter) throws IOException {
    try (Source in = Sources.wrapInputStream(new BufferedInputStream(source.open()))) {
      try {
        return Mat5.newReader(in)
            .disableSubsystemProcessing()
            .setBufferAllocator(new CappedBuffers())
            .setEntryFilter(
                header -> {
                  lastSeen = header.getName();
                  return filter.isAccepted(header);
                })
            .readMat();
      } catch (IOException | OutOfMemoryError e) {
        // The library believes the lengths in a damaged header.
        throw BadInputException.damaged(lastSeen, e);
      }
    }
  }

  private static boolean isNumeric(EntryHeader header) {
    return switch (header.getType()) {
      case Double, Single, Int8, UInt8, Int16, UInt16, Int32, UInt32, Int64, UInt64 -> true;
      default -> false;
    };
  }

  @Override
  public void close() {}

  private static final class CappedBuffers implements BufferAllocator {
    @Override
    public ByteBuffer allocate(int bytes) {
      if (bytes > Double.BYTES * ComplexArray.MAX_ENTRIES) {
        throw new IllegalArgumentException("an array of " + bytes + " bytes");
      }
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {}
  }
}
