package dev.starris.datasets.arrays;

import dev.starris.datasets.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Joins cells of equal shape into one array: a cell's axes come first, and then the cells' own. */
final class CellStack {
  private CellStack() {}

  /** The item as one array, whether it is numbers or cells of them. */
  static Item.Numbers numbers(String name, Item item) {
    if (item instanceof Item.Numbers numbers) {
      return numbers;
    }
    if (item instanceof Item.Cells cells && cells.count() > 0) {
      return stack(name, cells);
    }
    throw new BadInputException(
        name + " is not a full array of numbers: save it as one, as with double(full(...))");
  }

  /** The axes that the cells add: MATLAB's 1×S and S×1 are both a list. */
  static List<Integer> addedAxes(Item.Cells cells) {
    return cells.count() == 1 ? List.of(1) : withoutOnes(cells.shape());
  }

  private static Item.Numbers stack(String name, Item.Cells cells) {
    List<Item.Numbers> pieces = new ArrayList<>();
    for (int i = 0; i < cells.count(); i++) {
      String cellName = name + "{" + (i + 1) + "}";
      pieces.add(numbers(cellName, cells.byIndex().apply(i)));
      List<Integer> first = pieces.get(0).shape();
      List<Integer> shape = pieces.get(i).shape();
      if (!withoutOnes(shape).equals(withoutOnes(first))) {
        throw new BadInputException(
            "%s is %s, but %s{1} is %s: give all cells one size, and remove the empty ones"
                .formatted(cellName, Shapes.text(shape), name, Shapes.text(first)));
      }
    }
    return new Item.Numbers(
        Stream.concat(pieces.get(0).shape().stream(), addedAxes(cells).stream()).toList(),
        () -> joined(pieces));
  }

  private static ComplexArray joined(List<Item.Numbers> pieces) throws IOException {
    int length = (int) Shapes.entries(pieces.get(0).shape());
    double[] parts = new double[2 * length * pieces.size()];
    int next = 0;
    for (Item.Numbers piece : pieces) {
      ComplexArray array = piece.entries().read();
      for (int i = 0; i < length; i++) {
        parts[next++] = array.real(i);
        parts[next++] = array.imaginary(i);
      }
    }
    return new ComplexArray(true, parts);
  }

  private static List<Integer> withoutOnes(List<Integer> shape) {
    return shape.stream().filter(length -> length != 1).toList();
  }
}
