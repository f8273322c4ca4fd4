package dev.starris.internal.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The operators and the functions of a formula. */
public enum Operation {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  SUM,
  MEAN,
  MIN,
  MAX,
  LOG,
  LOG2,
  LOG10,
  EXP,
  SQRT,
  ABS;

  /** Those that are called by name. */
  static Stream<Operation> functions() {
    return EnumSet.range(SUM, ABS).stream();
  }

  String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether, given one argument, it makes a single value of all its values. */
  boolean reduces() {
    return EnumSet.range(SUM, MAX).contains(this);
  }

  boolean takesSeveral() {
    return this == MIN || this == MAX;
  }

  <T> T apply(Arithmetic<T> on, List<T> operands) {
    T first = operands.get(0);
    return switch (this) {
      case ADD, SUM -> on.sum(operands);
      case SUBTRACT -> on.subtract(first, operands.get(1));
      case MULTIPLY -> on.multiply(first, operands.get(1));
      case DIVIDE -> on.divide(first, operands.get(1));
      case POWER -> on.power(first, operands.get(1));
      case MEAN -> on.divide(on.sum(operands), on.number(operands.size()));
      case MIN -> on.min(operands);
      case MAX -> on.max(operands);
      case LOG -> on.log(first);
      case LOG2 -> on.divide(on.log(first), on.number(StrictMath.log(2)));
      case LOG10 -> on.divide(on.log(first), on.number(StrictMath.log(10)));
      case EXP -> on.exp(first);
      case SQRT -> on.sqrt(first);
      case ABS -> on.max(List.of(first, on.subtract(on.number(0), first)));
    };
  }
}
