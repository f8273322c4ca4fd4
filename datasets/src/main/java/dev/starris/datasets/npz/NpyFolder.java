package dev.starris.datasets.npz;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.Folders;
import dev.starris.datasets.UnreadFormat;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** An {@code .npy} file for each variable, named after it, as {@code numpy.save} writes them. */
public final class NpyFolder implements ArrayFile {
  private final Map<String, ByteSource> files = new LinkedHashMap<>();
  private final Map<String, List<Integer>> shapes = new HashMap<>();

  public NpyFolder(List<ByteSource> files) {
    for (ByteSource file : files) {
      String name = Folders.baseName(file);
      this.files.put(name.substring(0, name.length() - NpzFile.SUFFIX.length()), file);
    }
  }

  /** Why this {@code .npy} file is not enough by itself. */
  public static BadInputException refusalOfOne(ByteSource file) throws IOException {
    return isPickledObject(file)
        ? UnreadFormat.PICKLE_IN_NPY.refusal()
        : new BadInputException(
            "this is a single .npy array, and channels need several: put G.npy, v_t.npy and"
                + " v_r.npy in a folder and name the folder, or save them together with"
                + " numpy.savez");
  }

  @Override
  public List<String> names() {
    return List.copyOf(files.keySet());
  }

  @Override
  public List<Integer> shape(String name) throws IOException {
    ByteSource file = Objects.requireNonNull(files.get(name));
    try (DataInputStream in = new DataInputStream(file.open())) {
      List<Integer> shape = NpyHeader.read(name, in).shapeWithin(file.attributes().size());
      return shapes.computeIfAbsent(name, key -> shape);
    } catch (EOFException e) {
      throw BadInputException.damaged(Folders.baseName(file), e);
    } catch (IOException e) {
      throw file.unreadable(e);
    }
  }

  @Override
  public ComplexArray read(String name) throws IOException {
    ByteSource file = Objects.requireNonNull(files.get(name));
    List<Integer> shape = shape(name);
    try (DataInputStream in = new DataInputStream(file.open())) {
      NpyHeader header = NpyHeader.read(name, in);
      if (!header.shape().equals(shape)) {
        throw new BadInputException(name + " has changed while it was read: try again");
      }
      ComplexArray array = NpyEntries.read(header, in);
      if (in.read() >= 0) {
        throw new BadInputException(
            Folders.baseName(file)
                + " goes on after its array, as when numpy.save is called twice on an open file:"
                + " stack the arrays, and save them once");
      }
      return array;
    } catch (EOFException e) {
      throw BadInputException.damaged(Folders.baseName(file), e);
    }
  }

  @Override
  public Optional<String> text(String name) throws IOException {
    try (DataInputStream in = new DataInputStream(Objects.requireNonNull(files.get(name)).open())) {
      return NpyHeader.readString(name, in);
    } catch (EOFException e) {
      throw BadInputException.damaged(name, e);
    }
  }

  @Override
  public Optional<UnreadFormat> unreadPart() throws IOException {
    for (ByteSource file : files.values()) {
      if (isPickledObject(file)) {
        return Optional.of(UnreadFormat.PICKLE_IN_NPY);
      }
    }
    return Optional.empty();
  }

  private static boolean isPickledObject(ByteSource file) throws IOException {
    try (DataInputStream in = new DataInputStream(file.open())) {
      return NpyHeader.isPickledObject(in);
    }
  }

  @Override
  public void close() {}
}
