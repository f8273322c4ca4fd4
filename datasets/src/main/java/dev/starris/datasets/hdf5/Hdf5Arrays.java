package dev.starris.datasets.mat;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A file of version 7.3. Each variable is an HDF5 dataset with its axes in reverse, and a complex
 * one is a compound of a real and an imaginary part.
 */
public final class Mat73Arrays implements ArrayFile {
  private static final Pattern NUMERIC_CLASS = Pattern.compile("double|single|logical|u?int\\d+");

  /** MATLAB's names for the two parts, and h5py's. */
  private static final List<List<String>> PART_NAMES =
      List.of(List.of("real", "imag"), List.of("r", "i"));

  private final HdfFile file;

  public Mat73Arrays(ByteSource source) throws IOException {
    Optional<Path> local = source.localPath();
    try (InputStream in = source.open()) {
      file =
          guarded(
              "the file",
              () -> local.map(HdfFile::new).orElseGet(() -> HdfFile.fromInputStream(in)));
    }
  }

  @Override
  public List<String> names() {
    // MATLAB keeps the insides of cells and objects in groups such as #refs#.
    return guarded(
        "its list of variables",
        () -> file.getChildren().keySet().stream().filter(name -> !name.startsWith("#")).toList());
  }

  @Override
  public List<Integer> shape(String name) {
    return guarded(
        name,
        () -> {
          Dataset dataset = numbers(name);
          if (dataset.getAttribute("MATLAB_empty") != null) {
            return List.of(0, 0);
          }
          int[] lengths = dataset.getDimensions();
          return IntStream.range(0, lengths.length)
              .mapToObj(i -> lengths[lengths.length - 1 - i])
              .toList();
        });
  }

  @Override
  public ComplexArray read(String name) {
    return guarded(
        name,
        () -> {
          Dataset dataset = numbers(name);
          double[] parts = new double[2 * (int) Shapes.entries(shape(name))];
          Object data = dataset.getData();
          if (data instanceof Map<?, ?> members) {
            List<String> partNames = memberNames(dataset);
            copy(Objects.requireNonNull(members.get(partNames.get(0))), parts, 0);
            copy(Objects.requireNonNull(members.get(partNames.get(1))), parts, 1);
          } else {
            copy(data, parts, 0);
          }
          return new ComplexArray(true, parts);
        });
  }

  private Dataset numbers(String name) {
    Node node = file.getChild(name);
    if (!(node instanceof Dataset dataset)
        || (dataset.isCompound() && !PART_NAMES.contains(memberNames(dataset)))) {
      throw MatFaults.notNumbers(name);
    }
    Attribute type = dataset.getAttribute("MATLAB_class");
    if (type != null && !NUMERIC_CLASS.matcher(String.valueOf(type.getData())).matches()) {
      throw MatFaults.notNumbers(name);
    }
    return dataset;
  }

  private static List<String> memberNames(Dataset compound) {
    return ((CompoundDataType) compound.getDataType())
        .getMembers().stream().map(CompoundDataType.CompoundDataMember::getName).toList();
  }

  /** Copies nested arrays to every second place from {@code start}, and gives the next place. */
  private static int copy(Object data, double[] parts, int start) {
    if (data instanceof Number number) {
      parts[start] = number.doubleValue();
      return start + 2;
    }
    int next = start;
    for (int i = 0; i < Array.getLength(data); i++) {
      next = copy(Array.get(data, i), parts, next);
    }
    return next;
  }

  /** The library has no one exception for a damaged file, and believes the lengths in it. */
  private static <T> T guarded(String subject, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      throw BadInputException.damaged(subject, e);
    }
  }

  @Override
  public void close() {
    file.close();
  }
}
