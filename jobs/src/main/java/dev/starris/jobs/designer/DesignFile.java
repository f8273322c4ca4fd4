package dev.starris.jobs.designer;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.Sha256;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.datasets.mapping.AxisOrder;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one file of designs holds.
 *
 * @param arrays with the realizations first, if the file is laid out as is usual for its format
 * @param limits the values that a point's columns must have: text, or doubles
 * @param strays the names of its other variables
 * @param contents its arrays and their shapes, for messages
 */
record DesignFile(
    String name,
    DesignArrays arrays,
    Map<PointColumn, Object> limits,
    List<String> strays,
    String contents) {
  /** In a user's file, these would describe the user's algorithm and not a point. */
  private static final Set<String> NO_LIMITS = Set.of("designer", "method");

  /** Under these names of columns, people also keep arrays of their design. */
  private static final Set<String> ALSO_ARRAYS = Set.of("beams", "weights", "split");

  /** People keep their designs beside the channels that these were made for. */
  private static final Set<String> LINKS =
      Set.of("G", "v_t", "v_r", "d_t", "d_r", Mapping.SURFACE_TABLE);

  /** Enough for a value that was saved in single precision. */
  private static final double TOLERANCE = 1e-6;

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
      return new DesignFile(name, arrays, Map.of(), strays, names.isEmpty() ? "nothing" : names);
    }
    Map<PointColumn, Object> limits = new LinkedHashMap<>();
    for (PointColumn column : columns) {
      String variable = NO_LIMITS.contains(column.name()) ? null : limitOn(column, file);
      if (variable != null) {
        strays.remove(variable);
        limits.put(column, scalar(file, variable, column));
      }
    }
    return new DesignFile(name, arrays, limits, strays, String.join(", ", shapes));
  }

  boolean holdsDesigns() {
    return arrays.hasSurface();
  }

  boolean isMeantFor(Point point) {
    return limits.entrySet().stream()
        .allMatch(it -> matches(it.getValue(), point.cell(it.getKey())));
  }

  /** As in {@code elements = 10, traffic = unicast}. */
  String limitsText() {
    return limits.entrySet().stream()
        .map(it -> it.getKey().name() + " = " + it.getValue().toString().replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(", "));
  }

  /** The same, with the axes of every array in reverse. */
  DesignFile reversed() {
    return new DesignFile(name, arrays.reversed(), limits, strays, contents);
  }

  /** Only the content counts, so the file may be moved, or saved again in another format. */
  void addTo(Sha256 hash) {
    hash.add("file " + limitsText());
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

  private static boolean matches(Object wanted, @Nullable Object cell) {
    Object value =
        cell instanceof Boolean flag && wanted instanceof Double ? (Object) (flag ? 1 : 0) : cell;
    if (wanted instanceof Double number) {
      return value instanceof Number own
          ? number == own.doubleValue()
              || (Double.isFinite(number)
                  && Math.abs(number - own.doubleValue()) <= TOLERANCE * Math.abs(number))
          : value == null && number.isNaN();
    }
    return value != null && spelling(wanted).equals(spelling(value));
  }

  private static String spelling(Object word) {
    return word.toString().strip().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The variable that is named after the column, with _ for the dot that MATLAB does not allow. */
  private static @Nullable String limitOn(PointColumn column, ArrayFile file) throws IOException {
    String variable =
        find(file, column.name())
            .or(() -> find(file, column.name().replace('.', '_')))
            .orElse(null);
    boolean isArray =
        variable != null
            && ALSO_ARRAYS.contains(column.name())
            && file.text(variable).isEmpty()
            && (column.type() == String.class || Shapes.entries(file.shape(variable)) > 1);
    return isArray ? null : variable;
  }

  /** By its exact name, or else in any letter case and as a field of any struct. */
  private static Optional<String> find(ArrayFile file, String name) {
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

  /** A value that is repeated for each realization counts as one. */
  private static Object scalar(ArrayFile file, String variable, PointColumn column)
      throws IOException {
    Optional<String> text = file.text(variable);
    if (text.isPresent()) {
      return text.get();
    }
    if (column.type() == String.class) {
      throw new BadInputException(
          variable
              + " must be one word, as it says which points the designs are for: save it as text, in MATLAB with single quotes");
    }
    ComplexArray values = load(file, variable);
    double[] distinct =
        IntStream.range(0, (int) Shapes.entries(file.shape(variable)))
            .mapToDouble(values::real)
            .distinct()
            .limit(2)
            .toArray();
    if (distinct.length != 1) {
      throw new BadInputException(
          variable
              + " must be one value, as it says which points the designs are for: save a file for each value, and name their folder");
    }
    return distinct[0];
  }

  private static ComplexArray load(ArrayFile file, String variable) throws IOException {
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
