package dev.starris.datasets.mapping;

import dev.starris.datasets.arrays.Shapes;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One way to read an array: a letter for each axis that is longer than 1.
 *
 * @param shape the file's, less its axes of length 1
 */
public record Variable(String name, Hop hop, String axes, List<Integer> shape) {
  /** Every way to put these letters on an array's axes. Only an axis of 2 can be C. */
  static List<Variable> inAnyOrder(String name, Hop hop, String letters, List<Integer> shape) {
    List<Integer> longer = shape.stream().filter(length -> length > 1).toList();
    return orders(letters, longer.size())
        .map(order -> new Variable(name, hop, order, longer))
        .filter(variable -> !variable.isStacked() || variable.length('C') == 2)
        .toList();
  }

  /** The words of this length in which no letter comes twice. */
  static Stream<String> orders(String letters, int length) {
    if (length == 0) {
      return Stream.of("");
    }
    return letters
        .chars()
        .mapToObj(Character::toString)
        .flatMap(first -> orders(letters.replace(first, ""), length - 1).map(first::concat));
  }

  public int length(char axis) {
    return axes.indexOf(axis) < 0 ? 1 : shape.get(axes.indexOf(axis));
  }

  /** How many entries apart two neighbours along the axis are. */
  public int stride(char axis, boolean columnMajor) {
    return axes.indexOf(axis) < 0 ? 0 : Shapes.stride(shape, axes.indexOf(axis), columnMajor);
  }

  /** Whether an axis holds the real and imaginary parts. */
  public boolean isStacked() {
    return axes.contains("C");
  }

  /** Whether its letters come in this order, from which any may be left out. */
  boolean follows(String order) {
    return follow(axes, order);
  }

  static boolean follow(String axes, String order) {
    return order
        .chars()
        .filter(axis -> axes.indexOf(axis) >= 0)
        .mapToObj(Character::toString)
        .collect(Collectors.joining())
        .equals(axes);
  }

  /** Whether the other differs at most by exchanging axes of equal length. */
  boolean hasLengthsOf(Variable other) {
    return axes.chars().allMatch(axis -> length((char) axis) == other.length((char) axis));
  }

  static int users(List<Variable> variables) {
    return (int)
        Math.min(
            Integer.MAX_VALUE,
            variables.stream().mapToLong(variable -> variable.length('U')).sum());
  }

  /** The value of an {@code axes} key that reads all these variables. */
  static String commonAxes(List<Variable> variables) {
    return Collections.max(
        variables.stream().map(Variable::axes).toList(), Comparator.comparingInt(String::length));
  }

  static String names(List<Variable> variables) {
    return variables.stream().map(Variable::name).collect(Collectors.joining(" and "));
  }
}
