package dev.starris.datasets.mapping;

import dev.starris.SolverSettings;
import dev.starris.datasets.arrays.Shapes;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/** Which variables might be the channels, going by their shapes. It is shown, and never applied. */
record Guess(Variable g, List<Variable> v, List<Variable> d) {
  /**
   * The guesses that explain most of the file, the one most like the standard layout first.
   *
   * @param readings every way to read each array as each hop
   */
  static List<Guess> best(List<Variable> readings, AxisOrder order) {
    Comparator<Guess> likelihood =
        Comparator.comparingDouble(Guess::entries)
            .thenComparing(guess -> guess.g.length('M') >= guess.g.length('N'))
            .thenComparing(guess -> guess.g.length('N') > 1)
            .thenComparing(guess -> isInOrder(guess.g, order))
            .thenComparing(
                guess -> Stream.of(AxisOrder.values()).anyMatch(any -> isInOrder(guess.g, any)))
            .thenComparing(guess -> guess.g.name().toUpperCase(Locale.ROOT).startsWith("G"));
    List<Guess> all =
        readings.stream()
            .filter(g -> g.hop() == Hop.G && g.length('M') > 1)
            .filter(g -> !Hop.V.hasStandardOrder(g.name()))
            .map(g -> around(g, readings, order))
            .filter(guess -> !guess.v.isEmpty())
            .sorted(likelihood.reversed())
            .toList();
    return all.stream().filter(guess -> guess.entries() == all.get(0).entries()).toList();
  }

  List<Variable> of(Hop hop) {
    return switch (hop) {
      case G -> List.of(g);
      case V -> v;
      case D -> d;
      case CASCADED -> List.of();
    };
  }

  int transmissionUsers() {
    if (v.size() == 2) {
      return v.get(0).length('U');
    }
    return switch (Hop.V.standardNames().indexOf(Variable.names(v))) {
      case 0 -> Variable.users(v);
      case 1 -> 0;
      default -> Variable.users(v) / 2;
    };
  }

  private static Guess around(Variable g, List<Variable> readings, AxisOrder order) {
    List<Variable> rest = without(readings, List.of(g));
    List<Variable> v = fitting(rest, Hop.V, g, order);
    List<Variable> d = fitting(without(rest, v), Hop.D, g, order);
    int users = Variable.users(v);
    if (Variable.users(d) != users) {
      d = d.stream().filter(variable -> variable.length('U') == users).limit(1).toList();
    }
    return new Guess(g, v, d);
  }

  private static List<Variable> without(List<Variable> readings, List<Variable> taken) {
    List<String> names = taken.stream().map(Variable::name).toList();
    return readings.stream().filter(reading -> !names.contains(reading.name())).toList();
  }

  /** One reading of each array that fits G, with a T before an R where the names differ so. */
  private static List<Variable> fitting(
      List<Variable> readings, Hop hop, Variable g, AxisOrder order) {
    Comparator<Variable> likelihood =
        Comparator.comparing(
                (Variable reading) -> reading.axes().endsWith("S") == g.axes().endsWith("S"))
            .thenComparing(reading -> isInOrder(reading, order));
    Map<String, Variable> byName = new TreeMap<>();
    readings.stream()
        .filter(reading -> reading.hop() == hop && Sizes.of(g).fit(reading))
        .filter(reading -> reading.length('U') <= SolverSettings.MAX_USERS)
        .forEach(
            reading -> byName.merge(reading.name(), reading, BinaryOperator.maxBy(likelihood)));
    return byName.values().stream()
        .sorted(Comparator.comparing(variable -> variable.name().replaceAll("[rR]", "~")))
        .toList();
  }

  private static boolean isInOrder(Variable variable, AxisOrder order) {
    return variable.follows(order.axes(variable.hop()));
  }

  private double entries() {
    return Stream.of(List.of(g), v, d)
        .flatMap(List::stream)
        .mapToDouble(variable -> Shapes.entries(variable.shape()))
        .sum();
  }
}
