package dev.starris.jobs.designer;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.Sha256;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.jobs.study.PointColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What one file of designs holds.
 *
 * @param arrays with the realizations first, if the file is laid out as is usual for its format
 * @param strays the names of its other variables
 * @param contents its arrays and their shapes, for messages
 */
record DesignFile(
    String name, DesignArrays arrays, Limits limits, List<String> strays, String contents) {

  /** People keep their designs beside the channels that these were made for. */
  private static final Set<String> LINKS =
      Set.of("G", "v_t", "v_r", "d_t", "d_r", Mapping.SURFACE_TABLE);

  static DesignFile read(String name, ArrayFile file, AxisOrder order, List<PointColumn> columns)
      throws IOException {
    DesignArrays arrays = DesignArrays.empty();
    List<String> shapes = new ArrayList<>();
    List<String> strays = new ArrayList<>(file.names());
    strays.removeAll(LINKS);
    for (Part part : Part.values()) {
      // Beside c_t or c_r, a variable of that name may hold anything.
      boolean isStray = part == Part.COEFFICIENTS && arrays.hasSurface();
      String variable = isStray ? null : find(file, part.variable).orElse(null);
      if (variable != null) {
        strays.remove(variable);
        array(file, variable, order, shapes).ifPresent(array -> arrays.parts().put(part, array));
      }
    }
    for (String variable : file.names()) {
      String unknown = DesignArrays.unknownIn(variable).orElse(null);
      if (unknown != null) {
        strays.remove(variable);
        array(file, variable, order, shapes)
            .ifPresent(array -> arrays.unknowns().put(unknown, array));
      }
    }
    if (!arrays.hasSurface()) {
      if (file.unreadPart().isPresent()) {
        throw new BadInputException(
            "it holds a pickled dict: save each array under its own name, as in numpy.savez(file, **designs)");
      }
      String names = file.names().stream().limit(12).collect(Collectors.joining(", "));
      return new DesignFile(
          name, arrays, new Limits(Map.of()), strays, names.isEmpty() ? "nothing" : names);
    }
    return new DesignFile(
        name, arrays, Limits.read(file, columns, strays), strays, String.join(", ", shapes));
  }

  boolean holdsDesigns() {
    return arrays.hasSurface();
  }

  /** The same, with the axes of every array in reverse. */
  DesignFile reversed() {
    return new DesignFile(name, arrays.reversed(), limits, strays, contents);
  }

  /** Only the content counts, so the file may be moved, or saved again in another format. */
  void addTo(Sha256 hash) {
    hash.add("file " + limits.text());
    arrays.addTo(hash);
  }

  /** Notes its shape. Empty for MATLAB's [], which stands for an array that is not given. */
  private static Optional<NumberArray> array(
      ArrayFile file, String variable, AxisOrder order, List<String> shapes) throws IOException {
    List<Integer> shape = file.shape(variable);
    if (Shapes.entries(shape) == 0) {
      return Optional.empty();
    }
    shapes.add(variable + " is " + Shapes.text(shape));
    return Optional.of(NumberArray.of(shape, load(file, variable), order == AxisOrder.MATLAB));
  }

  /** By its exact name, or else in any letter case and as a field of any struct. */
  static Optional<String> find(ArrayFile file, String name) {
    List<String> names = file.names();
    if (names.contains(name)) {
      return Optional.of(name);
    }
    List<String> similar =
        names.stream()
            .filter(it -> it.substring(it.lastIndexOf('.') + 1).equalsIgnoreCase(name))
            .toList();
    if (similar.size() > 1) {
      throw new BadInputException(
          "it is not clear which of "
              + String.join(" and ", similar)
              + " is "
              + name
              + ": keep one");
    }
    return similar.stream().findFirst();
  }

  static ComplexArray load(ArrayFile file, String variable) throws IOException {
    if (Shapes.entries(file.shape(variable)) > ComplexArray.MAX_ENTRIES) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s has more than %,d entries: store fewer designs, or use --designer",
              variable,
              ComplexArray.MAX_ENTRIES));
    }
    return file.read(variable);
  }
}
