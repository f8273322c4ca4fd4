package dev.starris.internal.signals;

import dev.starris.internal.aim.Node;
import dev.starris.internal.aim.Tape;
import dev.starris.internal.aim.Variable;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each user's share of a whole, such as the time. They are squares over their sum. */
final class Shares {
  /** A share of exactly 0 could never grow. */
  private static final double LEAST = 1e-4;

  final List<Node> nodes;
  private final List<Variable.Square> roots;

  Shares(Tape tape, int users) {
    roots = Stream.generate(Variable.Square::new).limit(users).toList();
    List<Node> squares = roots.stream().map(root -> tape.variable(root, true)).toList();
    Node sum = tape.sum(squares);
    nodes = squares.stream().map(square -> tape.divide(square, sum)).toList();
  }

  /** In proportion to these amounts. */
  void set(IntToDoubleFunction amounts) {
    double sum = IntStream.range(0, roots.size()).mapToDouble(amounts).sum();
    for (int k = 0; k < roots.size(); k++) {
      roots.get(k).x = Math.sqrt(Math.max(LEAST, sum > 0 ? amounts.applyAsDouble(k) / sum : 1));
    }
  }

  double[] of(double whole) {
    return nodes.stream().mapToDouble(share -> whole * share.value).toArray();
  }
}
