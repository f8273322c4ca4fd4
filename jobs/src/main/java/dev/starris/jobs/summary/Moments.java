package dev.starris.jobs.summary;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** The count, mean and spread of a sample, the same in whatever order and parts it is added. */
final class Moments {
  private final ExactSum sum = new ExactSum();
  private final ExactSum squares = new ExactSum();
  private long count;

  void add(double value) {
    sum.add(value);
    squares.add(value * value);
    count++;
  }

  void addAll(Moments other) {
    sum.addAll(other.sum);
    squares.addAll(other.squares);
    count += other.count;
  }

  long count() {
    return count;
  }

  OptionalDouble mean() {
    return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(exactMean().doubleValue());
  }

  /** Half the width of Student's 95% interval for the mean; empty below two values. */
  OptionalDouble halfWidth() {
    if (count < 2) {
      return OptionalDouble.empty();
    }
    double scatter = squares.value().subtract(sum.value().multiply(exactMean())).doubleValue();
    double variance = Math.max(0, scatter) / (double) (count - 1);
    return OptionalDouble.of(Student.quantile(count) * Math.sqrt(variance / (double) count));
  }

  private BigDecimal exactMean() {
    return sum.value().divide(BigDecimal.valueOf(count), MathContext.DECIMAL128);
  }
}
