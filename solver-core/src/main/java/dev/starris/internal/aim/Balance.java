package dev.starris.internal.aim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A constraint with each subtracted term moved to the other side, so that {@code rate - leak >= 1}
 * becomes {@code rate >= 1 + leak}. Positive sides are compared by their ratio, which grows without
 * end as a signal fades. Their difference levels off there, and would let a search switch off.
 */
final class Balance {
  private final Tape tape;
  private final List<Node> smaller = new ArrayList<>();
  private final List<Node> larger = new ArrayList<>();

  private Balance(Tape tape) {
    this.tape = tape;
  }

  /** The smaller and the larger side: positive if they can be, and otherwise as they were. */
  static List<Node> of(Tape tape, Node smaller, Node larger) {
    Balance sides = new Balance(tape);
    boolean balanced =
        sides.add(smaller, false, UnaryOperator.identity())
            && sides.add(larger, true, UnaryOperator.identity())
            && !sides.smaller.isEmpty()
            && !sides.larger.isEmpty();
    return balanced
        ? List.of(tape.sum(sides.smaller), tape.sum(sides.larger))
        : List.of(smaller, larger);
  }

  /** Adds a term, times a positive factor, to one side. False if a part of it has no known sign. */
  private boolean add(Node term, boolean toLarger, UnaryOperator<Node> factor) {
    if (term.isConstant() && term.value <= 0) {
      return term.value == 0 || add(tape.constant(-term.value), !toLarger, factor);
    }
    if (term.positive) {
      return (toLarger ? larger : smaller).add(factor.apply(term));
    }
    Node left = term.left;
    Node right = term.right;
    return switch (term.kind) {
      case ADD -> add(left, toLarger, factor) && add(right, toLarger, factor);
      case SUBTRACT -> add(left, toLarger, factor) && add(right, !toLarger, factor);
      case MULTIPLY ->
          left.positive
              ? add(right, toLarger, it -> factor.apply(tape.multiply(left, it)))
              : right.positive && add(left, toLarger, it -> factor.apply(tape.multiply(right, it)));
      case DIVIDE ->
          right.positive && add(left, toLarger, it -> factor.apply(tape.divide(it, right)));
      default -> false;
    };
  }
}
