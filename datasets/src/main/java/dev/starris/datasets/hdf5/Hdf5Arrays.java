package dev.starris.datasets.hdf5;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.ByteSource;
import dev.starris.datasets.SeekableFile;
import dev.starris.datasets.UnreadFormat;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.Item;
import dev.starris.datasets.arrays.NestedArrays;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Link;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The groups and datasets of an HDF5 file. MATLAB stores an array with its axes in reverse, a
 * struct as a group, and cells, or a field of a struct array, as references to their contents.
 */
public final class Hdf5Arrays {
  private static final Pattern READABLE_CLASS =
      Pattern.compile("double|single|logical|u?int\\d+|struct|cell");

  private final HdfFile file;
  private final boolean matlab;

  private Hdf5Arrays(HdfFile file, boolean matlab) {
    this.file = file;
    this.matlab = matlab;
  }

  /** A file whose arrays have the shapes that h5py shows. */
  public static ArrayFile open(ByteSource source) throws IOException {
    return new Hdf5Arrays(hdfFile(source), false).arrays();
  }

  /** A {@code .mat} file of version 7.3, whose arrays have the shapes that MATLAB shows. */
  public static ArrayFile openMat(ByteSource source) throws IOException {
    return new Hdf5Arrays(hdfFile(source), true).arrays();
  }

  private static HdfFile hdfFile(ByteSource source) throws IOException {
    return SeekableFile.open(
        source, file -> NestedArrays.guarded("the file", () -> new HdfFile(file)));
  }

  private ArrayFile arrays() throws IOException {
    try {
      return new NestedArrays(
          NestedArrays.guarded("its list of variables", this::root), file::close);
    } catch (BadInputException e) {
      file.close();
      throw e;
    }
  }

  private Item.Fields root() {
    // The library reads the entries past the end of a file as zeros.
    if (file.size() < file.getHdfBackingStorage().getSuperblock().getEndOfFileAddress()) {
      throw BadInputException.damaged("the file", null);
    }
    if (file.getChildren().values().stream()
        .anyMatch(
            node -> node instanceof Group && node.getAttribute("OCTAVE_NEW_FORMAT") != null)) {
      throw UnreadFormat.OCTAVE_HDF5.refusal();
    }
    return fields(file);
  }

  private Item.Fields fields(Group group) {
    Map<String, Supplier<Item>> fields = new LinkedHashMap<>();
    group.getChildren().forEach((name, child) -> fields.put(name, () -> item(child)));
    // MATLAB keeps the insides of cells and objects in groups such as #refs#.
    fields.keySet().removeIf(name -> matlab && name.startsWith("#"));
    return new Item.Fields(fields);
  }

  private Item item(Node node) {
    if (node instanceof Link link) {
      return item(link.getTarget());
    }
    if (node.getAttribute("MATLAB_empty") != null) {
      return Datasets.EMPTY;
    }
    Attribute type = node.getAttribute("MATLAB_class");
    if (node instanceof Dataset dataset && type != null && "char".equals(type.getData())) {
      return new Item.Text(() -> Datasets.characters(dataset));
    }
    if (node.getAttribute("MATLAB_sparse") != null
        || (type != null && !READABLE_CLASS.matcher(String.valueOf(type.getData())).matches())) {
      return new Item.Other();
    }
    if (node instanceof Dataset dataset) {
      return dataset(dataset);
    }
    return node instanceof Group group ? fields(group) : new Item.Other();
  }

  private Item dataset(Dataset dataset) {
    List<Integer> shape = new ArrayList<>(IntStream.of(dataset.getDimensions()).boxed().toList());
    if (matlab) {
      Collections.reverse(shape);
    }
    if (matlab && dataset.getDataType() instanceof Reference) {
      long[] addresses = (long[]) dataset.getDataFlat();
      return new Item.Cells(shape, i -> item(file.getNodeByAddress(addresses[i])));
    }
    if (dataset.isScalar() && dataset.getJavaType() == String.class) {
      return new Item.Text(() -> (String) dataset.getData());
    }
    return Datasets.holdsNumbers(dataset)
        ? new Item.Numbers(shape, () -> Datasets.entries(dataset, matlab))
        : new Item.Other();
  }
}
