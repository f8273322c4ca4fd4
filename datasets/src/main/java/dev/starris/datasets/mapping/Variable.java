package dev.starris.datasets.mapping;

import dev.starris.datasets.arrays.Shapes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One way to read an array: a letter for each axis. An axis without a letter has length 1.
 *
 * @param shape the file's, less any axis of length 1 that has no letter
 */
public record Variable(String name, Hop hop, String axes, List<Integer> shape) {
  /** The readings in this order of axes, from which S and U may be left out. */
  static List<Variable> inOrder(String name, Hop hop, String axes, List<Integer> shape) {
    List<Integer> fitted = new ArrayList<>(shape);
    while (fitted.size() > axes.length() && fitted.contains(1)) {
      fitted.remove(fitted.lastIndexOf(1));
    }
    Map<List<Integer>, Variable> byLengths = new LinkedHashMap<>();
    Stream.of(axes, axes.replace("U", ""), axes.replace("S", ""), axes.replaceAll("[SU]", ""))
        .filter(order -> order.length() == fitted.size())
        .map(order -> new Variable(name, hop, order, List.copyOf(fitted)))
        .forEach(reading -> byLengths.putIfAbsent(reading.lengths(), reading));
    return List.copyOf(byLengths.values());
  }

  /** The readings in every order of axes. */
  static List<Variable> inAnyOrder(String name, Hop hop, List<Integer> shape) {
    List<Integer> longer = shape.stream().filter(length -> length > 1).toList();
    Stream<String> orders = Stream.of("");
    for (int i = 0; i < Math.min(longer.size(), hop.letters().length() + 1); i++) {
      orders =
          orders.flatMap(
              start ->
                  hop.letters()
                      .chars()
                      .filter(axis -> start.indexOf(axis) < 0)
                      .mapToObj(axis -> start + (char) axis));
    }
    return orders.map(order -> new Variable(name, hop, order, longer)).toList();
  }

  public int length(char axis) {
    return axes.indexOf(axis) < 0 ? 1 : shape.get(axes.indexOf(axis));
  }

  /** How many entries apart two neighbours along the axis are. */
  public int stride(char axis, boolean columnMajor) {
    return axes.indexOf(axis) < 0 ? 0 : Shapes.stride(shape, axes.indexOf(axis), columnMajor);
  }

  /** Whether this link of the users agrees with G on the sizes that they share. */
  boolean fits(Variable g, int realizations) {
    return length('S') == realizations && length(hop.columnAxis()) == g.length(hop.columnAxis());
  }

  static int users(List<Variable> variables) {
    return (int)
        Math.min(
            Integer.MAX_VALUE,
            variables.stream().mapToLong(variable -> variable.length('U')).sum());
  }

  private List<Integer> lengths() {
    return hop.letters().chars().mapToObj(axis -> length((char) axis)).toList();
  }
}
