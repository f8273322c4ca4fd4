package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** A file's catalog that tells a real array by its entries, and keeps it so as to read it once. */
final class InspectedArrays implements Catalog {
  private final ArrayFile file;
  private final Map<String, ComplexArray> inspected = new HashMap<>();
  private double room;

  /** Inspects no more than {@code room} entries. */
  InspectedArrays(ArrayFile file, long room) {
    this.file = file;
    this.room = (double) room;
  }

  @Override
  public List<String> names() {
    return file.names();
  }

  @Override
  public List<Integer> shape(String name) throws IOException {
    return file.shape(name);
  }

  @Override
  public OptionalInt cellAxis(String name) throws IOException {
    return file.cellAxis(name);
  }

  @Override
  public boolean isReal(String name) throws IOException {
    double entries = Shapes.entries(shape(name));
    if (!inspected.containsKey(name) && entries <= room) {
      inspect(name);
      room -= entries;
    }
    return inspected.containsKey(name) && read(name).isReal();
  }

  /** An array that the heap has no room for stays unknown, so that the sizes are checked first. */
  private void inspect(String name) throws IOException {
    try {
      inspected.put(name, file.read(name));
    } catch (OutOfMemoryError | BadInputException failure) {
      if (failure instanceof BadInputException
          && !(failure.getCause() instanceof OutOfMemoryError)) {
        throw failure;
      }
    }
  }

  ComplexArray read(String name) throws IOException {
    ComplexArray array = inspected.get(name);
    return array == null ? file.read(name) : array;
  }
}
