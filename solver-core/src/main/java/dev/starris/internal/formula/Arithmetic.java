package dev.starris.internal.formula;

import java.util.List;

/**
 * Gives formulas a meaning: numbers for the evaluator, and steps of a differentiable program for
 * the search.
 */
public interface Arithmetic<T> {
  T number(double value);

  List<T> quantity(Quantity quantity);

  /** A constant or an unknown of the study. */
  List<T> own(String name);

  T add(T left, T right);

  T subtract(T left, T right);

  T multiply(T left, T right);

  T divide(T left, T right);

  T power(T base, T exponent);

  T log(T argument);

  T exp(T argument);

  T sqrt(T argument);

  T min(List<T> values);

  T max(List<T> values);

  default T sum(List<T> values) {
    return values.stream().reduce(this::add).orElseThrow();
  }
}
