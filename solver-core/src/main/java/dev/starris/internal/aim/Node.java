package dev.starris.internal.aim;

import dev.starris.internal.optim.Logarithm;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One number on a {@link Tape}. */
public final class Node {
  enum Kind {
    CONSTANT,
    STEP,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER,
    LOG,
    EXP,
    EXP_MINUS_ONE,
    SQRT
  }

  static final double UNSIGNED = Double.NEGATIVE_INFINITY;

  public double value;

  /** Of the whole function in this value. */
  public double slope;

  /** See {@link Step#size}. It is what makes the search blind to a formula's units. */
  double size;

  final Kind kind;

  /** What its form shows that it is never below; −∞ unless that is at least 0. */
  final double least;

  /** Whether it is never below 0, so that it has a logarithm. */
  final boolean positive;

  final @Nullable Step step;
  final Node left;
  final Node right;

  /** The derivatives in the two arguments. */
  private double byLeft;

  private double byRight;

  /** A constant, or a step. */
  Node(double value, @Nullable Step step, double least) {
    this.value = value;
    this.step = step;
    this.least = least >= 0 ? least : UNSIGNED;
    positive = least >= 0;
    kind = step == null ? Kind.CONSTANT : Kind.STEP;
    left = this;
    right = this;
  }

  /** An operation. One with a single argument has it on both sides. */
  Node(Kind kind, Node left, Node right, double least) {
    this.kind = kind;
    this.left = left;
    this.right = right;
    this.least = least >= 0 ? least : UNSIGNED;
    positive = least >= 0;
    step = null;
  }

  boolean isConstant() {
    return kind == Kind.CONSTANT;
  }

  void compute() {
    double a = left.value;
    double b = right.value;
    switch (kind) {
      case CONSTANT -> {}
      case STEP -> value = Objects.requireNonNull(step).value();
      case ADD -> set(a + b, 1, 1);
      case SUBTRACT -> set(a - b, 1, -1);
      case MULTIPLY -> set(a * b, b, a);
      case DIVIDE -> set(a / b, 1 / b, -a / b / b);
      case LOG -> set(Logarithm.of(a), 1 / a, 0);
      case POWER -> {
        double power = StrictMath.pow(a, b);
        set(power, b == 1 ? 1 : b * power / a, right.isConstant() ? 0 : power * Logarithm.of(a));
      }
      case EXP -> {
        double power = StrictMath.exp(a);
        set(power, power, 0);
      }
      case EXP_MINUS_ONE -> {
        double excess = StrictMath.expm1(a);
        set(excess, excess + 1, 0);
      }
      case SQRT -> {
        double root = Math.sqrt(a);
        set(root, 0.5 / root, 0);
      }
    }
  }

  void pullBack() {
    if (step != null) {
      step.pullBack(slope);
    } else if (slope != 0) {
      left.slope += slope * byLeft;
      right.slope += slope * byRight;
    }
  }

  void measure() {
    size =
        step != null
            ? step.size(value)
            : Math.abs(byLeft) * left.size + Math.abs(byRight) * right.size;
  }

  /** At a cusp, such as the root of a rate of 0, the slope is taken as 0. */
  private void set(double result, double inLeft, double inRight) {
    value = result;
    byLeft = Double.isFinite(inLeft) ? inLeft : 0;
    byRight = Double.isFinite(inRight) ? inRight : 0;
  }
}
