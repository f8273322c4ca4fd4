package dev.starris.datasets.file;

import dev.starris.datasets.BadInputException;
import dev.starris.datasets.arrays.ArrayFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An array of a file, with a letter of {@link Layout} for each of its axes. */
record Variable(String name, String axes, List<Integer> shape) {
  /** The variable under the first order of axes that agrees with the lengths known so far. */
  static Variable find(
      ArrayFile file, String name, List<String> orders, Map<Character, Integer> known)
      throws IOException {
    if (!file.names().contains(name)) {
      throw new BadInputException(
          "it has no variable "
              + name
              + ", only "
              + file.names()
              + ": a channel file needs G, v_t and v_r");
    }
    List<Integer> shape = file.shape(name);
    if (shape.contains(0)) {
      throw new BadInputException(name + " is empty: its shape is " + times(shape));
    }
    for (String axes : orders) {
      Variable variable = new Variable(name, axes, shape);
      if (axes.length() == shape.size() && variable.agreesWith(known)) {
        return variable;
      }
    }
    List<String> letters = orders.get(0).chars().mapToObj(Character::toString).toList();
    String sizes =
        new TreeMap<>(known)
            .entrySet().stream()
                .map(size -> size.getKey() + " = " + size.getValue())
                .collect(Collectors.joining(", "));
    throw new BadInputException(
        name
            + " has the shape "
            + times(shape)
            + ", but must be "
            + times(letters)
            + (known.isEmpty() ? "" : " with " + sizes)
            + " (S realizations, U users, M elements, N antennas)");
  }

  int length(char axis) {
    return axes.indexOf(axis) < 0 ? 1 : shape.get(axes.indexOf(axis));
  }

  private boolean agreesWith(Map<Character, Integer> known) {
    return known.entrySet().stream().allMatch(size -> length(size.getKey()) == size.getValue());
  }

  private static String times(List<?> factors) {
    return factors.isEmpty()
        ? "of a scalar"
        : factors.stream().map(String::valueOf).collect(Collectors.joining("×"));
  }
}
