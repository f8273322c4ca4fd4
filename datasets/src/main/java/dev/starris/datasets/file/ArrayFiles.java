package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.Folders;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.npz.NpyFolder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Opens the formats of channel files for their plain arrays, such as stored designs. */
public final class ArrayFiles {
  /** Takes what it needs from a file while that is open. */
  @FunctionalInterface
  public interface Reader<T> {
    T read(String fileName, ArrayFile arrays, AxisOrder order) throws IOException;
  }

  private static final Set<String> EXTENSIONS = Set.of(".npz", ".mat", ".h5", ".hdf5");

  private ArrayFiles() {}

  /**
   * Reads a file, or each file of a folder in natural order. A folder of {@code .npy} arrays counts
   * as one file. Any refusal begins with the file's name.
   */
  public static <T> List<T> read(ByteSource source, Reader<T> reader) {
    if (!Opener.blaming(source, source::attributes).folder()) {
      return List.of(readFile(source, reader));
    }
    List<ByteSource> all = Opener.blaming(source, () -> Folders.list(source));
    List<T> read = new ArrayList<>();
    for (ByteSource file : all) {
      if (EXTENSIONS.contains(Folders.extension(file))) {
        read.add(readFile(file, reader));
      }
    }
    List<ByteSource> single = all.stream().filter(ArrayFiles::isNpy).toList();
    if (!single.isEmpty()) {
      read.add(
          Opener.blaming(
              source, () -> reader.read(source.name(), new NpyFolder(single), AxisOrder.NUMPY)));
    }
    return read;
  }

  private static <T> T readFile(ByteSource file, Reader<T> reader) {
    return Opener.blaming(
        file,
        () -> {
          if (isNpy(file) || Container.isParquet(file)) {
            throw new BadInputException(
                "several named arrays are needed: save them together, with numpy.savez or MATLAB's save");
          }
          Container container = Container.of(file);
          try (ArrayFile arrays = container.open(file)) {
            return reader.read(file.name(), arrays, container.axisOrder());
          }
        });
  }

  private static boolean isNpy(ByteSource file) {
    return Folders.extension(file).equals(".npy");
  }
}
