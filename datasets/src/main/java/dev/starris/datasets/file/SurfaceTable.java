package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.Division;
import dev.starris.datasets.arrays.Catalog;
import dev.starris.datasets.arrays.ComplexArray;
import dev.starris.datasets.arrays.Shapes;
import dev.starris.datasets.fading.Scene;
import dev.starris.datasets.mapping.Binding;
import dev.starris.datasets.mapping.Mapping;
import dev.starris.datasets.mapping.UserSide;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.ejml.data.ZMatrixRMaj;

/**
 * The variable in which a file of several surfaces describes them. It has a row for each surface:
 * the number of its elements, and then for each row of v, 1 on its T side and 0 on its R side.
 */
public final class SurfaceTable {
  private static final String NAME = Mapping.SURFACE_TABLE;

  private SurfaceTable() {}

  public static ZMatrixRMaj of(Division division) {
    ZMatrixRMaj table =
        new ZMatrixRMaj(division.elements().size(), 1 + division.transmits().get(0).size());
    for (int surface = 0; surface < table.numRows; surface++) {
      table.setReal(surface, 0, division.elements().get(surface));
      for (int column = 1; column < table.numCols; column++) {
        table.setReal(surface, column, division.transmits().get(surface).get(column - 1) ? 1 : 0);
      }
    }
    return table;
  }

  /**
   * Empty if the file has no table.
   *
   * @param perRow whether each realization repeats the table, as in Parquet
   */
  static Optional<Division> read(
      Catalog file, LoadedRealizations.VariableLoader loader, boolean perRow, Binding binding)
      throws IOException {
    if (!file.names().contains(NAME)) {
      return Optional.empty();
    }
    List<Integer> whole = file.shape(NAME);
    List<Integer> shape = whole.subList(perRow ? 1 : 0, whole.size());
    int columns = 1 + binding.sides().size();
    if (shape.size() != 2
        || shape.get(0) < 1
        || shape.get(0) > Scene.MAX_SURFACES
        || shape.get(1) != columns) {
      throw new BadInputException(
          "%s is %s, but needs a row for each of up to %s surfaces, and %s columns: its elements, and a side for each row of v"
              .formatted(NAME, Shapes.text(shape), Scene.MAX_SURFACES, columns));
    }
    ComplexArray array = loader.read(NAME);
    int down = Shapes.stride(shape, 0, array.isColumnMajor());
    int along = Shapes.stride(shape, 1, array.isColumnMajor());
    double[][] table = new double[shape.get(0)][columns];
    for (int surface = 0; surface < table.length; surface++) {
      for (int column = 0; column < columns; column++) {
        table[surface][column] = array.real(surface * down + column * along);
      }
    }
    return Optional.of(division(table, binding));
  }

  private static Division division(double[][] table, Binding binding) {
    List<Integer> elements = Stream.of(table).map(row -> (int) row[0]).toList();
    int total = binding.shape().elements();
    if (Stream.of(table).anyMatch(row -> row[0] < 1 || row[0] != Math.rint(row[0]))
        || Stream.of(table).mapToDouble(row -> row[0]).sum() != total) {
      throw new BadInputException(
          "the first column of "
              + NAME
              + " must hold each surface's elements, which add up to "
              + total);
    }
    if (Stream.of(table)
        .flatMapToDouble(row -> DoubleStream.of(row).skip(1))
        .anyMatch(side -> side != 0 && side != 1)) {
      throw new BadInputException(
          "after its first column, "
              + NAME
              + " must hold only 1 for the T side and 0 for the R side");
    }
    List<Integer> users = binding.usersInOrder();
    if (users.stream()
        .anyMatch(user -> (table[0][1 + user] == 1) != (binding.sides().get(user) == UserSide.T))) {
      throw new BadInputException(
          "the first row of "
              + NAME
              + " must have 1 for exactly the T users, since the first surface tells T from R users");
    }
    return Division.of(
        elements, users.size(), (surface, row) -> table[surface][1 + users.get(row)] == 1);
  }
}
