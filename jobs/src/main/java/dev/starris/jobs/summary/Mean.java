package dev.starris.jobs.summary;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;

/** The count and mean of a sample, the same in whatever order and parts it is added. */
sealed class Mean implements Serializable permits Moments {
  private static final long serialVersionUID = 1;

  private final ExactSum sum = new ExactSum();
  private long count;

  void add(double value) {
    sum.add(value);
    count++;
  }

  void addAll(Mean other) {
    sum.addAll(other.sum);
    count += other.count;
  }

  long count() {
    return count;
  }

  OptionalDouble mean() {
    return count == 0 ? OptionalDouble.empty() : OptionalDouble.of(exactMean().doubleValue());
  }

  BigDecimal exactSum() {
    return sum.value();
  }

  BigDecimal exactMean() {
    return sum.value().divide(BigDecimal.valueOf(count), MathContext.DECIMAL128);
  }
}
