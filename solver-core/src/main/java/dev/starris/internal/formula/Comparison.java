package dev.starris.internal.formula;

import java.util.List;

/**
 * A constraint: at each place, the first side is at most the second.
 *
 * @param equal whether it must also be at least the second
 */
public record Comparison(Expression smaller, Expression larger, boolean equal) {
  /** For each place, the value of the smaller side and then that of the larger. */
  public <T> List<List<T>> sides(Arithmetic<T> arithmetic) {
    return Expression.Applied.byPlace(List.of(smaller, larger), arithmetic);
  }
}
