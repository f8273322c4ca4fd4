package dev.starris.jobs.designer;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ArrayFile;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.PointColumn;
import java.io.IOException;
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
 * The scalars by which a file of designs says which points it is for.
 *
 * @param values what a point's columns must hold: text, or doubles
 */
record Limits(Map<PointColumn, Object> values) {
  /** In a user's file, these would describe the user's algorithm and not a point. */
  private static final Set<String> NO_LIMITS = Set.of("designer", "method");

  /** Under these names of columns, people also keep arrays of their design. */
  private static final Set<String> ALSO_ARRAYS = Set.of("beams", "weights", "split");

  /** Enough for a value that was saved in single precision. */
  private static final double TOLERANCE = 1e-6;

  /** Takes the variables that it uses out of {@code strays}. */
  static Limits read(ArrayFile file, List<PointColumn> columns, List<String> strays)
      throws IOException {
    Map<PointColumn, Object> limits = new LinkedHashMap<>();
    for (PointColumn column : columns) {
      String variable = NO_LIMITS.contains(column.name()) ? null : limitOn(column, file);
      if (variable != null) {
        strays.remove(variable);
        limits.put(column, scalar(file, variable, column));
      }
    }
    return new Limits(limits);
  }

  boolean admit(Point point) {
    return values.entrySet().stream()
        .allMatch(it -> matches(it.getValue(), point.cell(it.getKey())));
  }

  /** As in {@code elements = 10, traffic = unicast}. */
  String text() {
    return values.entrySet().stream()
        .map(it -> it.getKey().name() + " = " + it.getValue().toString().replaceFirst("\\.0$", ""))
        .collect(Collectors.joining(", "));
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
        DesignFile.find(file, column.name())
            .or(() -> DesignFile.find(file, column.name().replace('.', '_')))
            .orElse(null);
    boolean isArray =
        variable != null
            && ALSO_ARRAYS.contains(column.name())
            && file.text(variable).isEmpty()
            && (column.type() == String.class || Shapes.entries(file.shape(variable)) > 1);
    return isArray ? null : variable;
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
    ComplexArray numbers = DesignFile.load(file, variable);
    double[] distinct =
        IntStream.range(0, (int) Shapes.entries(file.shape(variable)))
            .mapToDouble(numbers::real)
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
}
