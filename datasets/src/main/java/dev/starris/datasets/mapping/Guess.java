package dev.starris.datasets.mapping;

import dev.starris.SolverSettings;
import dev.starris.datasets.arrays.Shapes;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which variables might be the channels, going by their shapes. It is shown, and never applied. */
record Guess(Variable g, List<Variable> v, List<Variable> d) {
  /** The guess that explains most of the file; of equals, the one most like the standard layout. */
  static Optional<Guess> best(Map<String, List<Integer>> arrays, AxisOrder layout) {
    return readings(arrays, Hop.G)
        .filter(g -> g.length('M') > 1)
        .map(g -> around(g, arrays, layout))
        .filter(guess -> !guess.v.isEmpty())
        .max(
            Comparator.comparingDouble(Guess::entries)
                .thenComparing(guess -> guess.g.length('M') >= guess.g.length('N'))
                .thenComparing(guess -> guess.g.length('N') > 1)
                .thenComparing(guess -> isInOrder(guess.g, layout))
                .thenComparing(
                    guess ->
                        isInOrder(guess.g, AxisOrder.NUMPY) || isInOrder(guess.g, AxisOrder.MATLAB))
                .thenComparing(guess -> guess.g.name().toUpperCase(Locale.ROOT).startsWith("G")));
  }

  static Guess standard(AxisOrder layout) {
    Function<Hop, List<Variable>> named =
        hop ->
            hop.standardNames().stream()
                .map(name -> new Variable(name, hop, layout.axes(hop), List.of(1, 1, 1)))
                .toList();
    return new Guess(named.apply(Hop.G).get(0), named.apply(Hop.V), List.of());
  }

  /** One order that reads all these variables. */
  static String commonAxes(List<Variable> variables) {
    return Collections.max(
        variables.stream().map(Variable::axes).toList(), Comparator.comparingInt(String::length));
  }

  int transmissionUsers() {
    return v.size() == 2 ? v.get(0).length('U') : Math.max(1, Variable.users(v) / 2);
  }

  private static Guess around(Variable g, Map<String, List<Integer>> arrays, AxisOrder layout) {
    Map<String, List<Integer>> rest = new LinkedHashMap<>(arrays);
    rest.remove(g.name());
    List<Variable> v = fitting(rest, Hop.V, g, layout);
    v.forEach(variable -> rest.remove(variable.name()));
    List<Variable> d = fitting(rest, Hop.D, g, layout);
    int users = Variable.users(v);
    if (Variable.users(d) != users) {
      d = d.stream().filter(variable -> variable.length('U') == users).limit(1).toList();
    }
    return new Guess(g, v, d);
  }

  /** One reading of each array that fits G, with a T before an R where the names differ so. */
  private static List<Variable> fitting(
      Map<String, List<Integer>> arrays, Hop hop, Variable g, AxisOrder layout) {
    Comparator<Variable> likelihood =
        Comparator.comparing(
                (Variable reading) -> reading.axes().endsWith("S") == g.axes().endsWith("S"))
            .thenComparing(reading -> isInOrder(reading, layout));
    Map<String, Variable> byName = new TreeMap<>();
    readings(arrays, hop)
        .filter(
            reading ->
                reading.fits(g, g.length('S')) && reading.length('U') <= SolverSettings.MAX_USERS)
        .forEach(
            reading -> byName.merge(reading.name(), reading, BinaryOperator.maxBy(likelihood)));
    return byName.values().stream()
        .sorted(Comparator.comparing(variable -> variable.name().replaceAll("[rR]", "~")))
        .toList();
  }

  private static Stream<Variable> readings(Map<String, List<Integer>> arrays, Hop hop) {
    return arrays.entrySet().stream()
        .flatMap(array -> Variable.inAnyOrder(array.getKey(), hop, array.getValue()).stream());
  }

  private static boolean isInOrder(Variable variable, AxisOrder layout) {
    return layout
        .axes(variable.hop())
        .replaceAll("[^" + variable.axes() + "]", "")
        .equals(variable.axes());
  }

  private double entries() {
    return Stream.of(List.of(g), v, d)
        .flatMap(List::stream)
        .mapToDouble(variable -> Shapes.entries(variable.shape()))
        .sum();
  }
}
