package dev.starris.model;

import dev.starris.internal.formula.Arithmetic;
import dev.starris.internal.formula.Quantity;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Works out formulas in plain numbers. */
record Calculator(Quantities quantities) implements Arithmetic<Calculator.Value> {
  /**
   * A formula's value.
   *
   * @param size that of the terms that were added to get it. A tolerance is relative to this, so
   *     that {@code a - b <= 0} is judged like {@code a <= b}.
   */
  record Value(double number, double size) {}

  @Override
  public Value number(double value) {
    return new Value(value, Math.abs(value));
  }

  @Override
  public List<Value> quantity(Quantity quantity) {
    return quantities.of(quantity).mapToObj(this::number).toList();
  }

  @Override
  public List<Value> own(String name) {
    return quantities.own(name).mapToObj(this::number).toList();
  }

  @Override
  public Value add(Value left, Value right) {
    return new Value(left.number + right.number, left.size + right.size);
  }

  @Override
  public Value subtract(Value left, Value right) {
    return new Value(left.number - right.number, left.size + right.size);
  }

  @Override
  public Value multiply(Value left, Value right) {
    return new Value(left.number * right.number, left.size * right.size);
  }

  @Override
  public Value divide(Value left, Value right) {
    return new Value(left.number / right.number, left.size / Math.abs(right.number));
  }

  @Override
  public Value power(Value base, Value exponent) {
    return number(StrictMath.pow(base.number, exponent.number));
  }

  @Override
  public Value log(Value argument) {
    return number(StrictMath.log(argument.number));
  }

  @Override
  public Value exp(Value argument) {
    return number(StrictMath.exp(argument.number));
  }

  @Override
  public Value sqrt(Value argument) {
    return number(Math.sqrt(argument.number));
  }

  /** An undefined value makes the result undefined. */
  @Override
  public Value min(List<Value> values) {
    return values.stream()
        .reduce((a, b) -> Double.isNaN(a.number) || a.number <= b.number ? a : b)
        .orElseThrow();
  }

  @Override
  public Value max(List<Value> values) {
    return Collections.max(values, Comparator.comparingDouble(Value::number));
  }
}
