package dev.starris.jobs.summary;

import java.util.OptionalDouble;

/** A mean with its spread, which takes three times as long to add up. */
final class Moments extends Mean {
  private static final long serialVersionUID = 1;

  private static final double NORMAL_QUANTILE = 1.959963984540054;

  private final ExactSum squares = new ExactSum();

  @Override
  void add(double value) {
    super.add(value);
    squares.addProduct(value, value);
  }

  @Override
  void addAll(Mean other) {
    super.addAll(other);
    squares.addAll(((Moments) other).squares);
  }

  /** Half the width of Student's 95% interval for the mean; empty below two values. */
  OptionalDouble halfWidth() {
    if (count() < 2) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(halfWidth(scatter(), count()));
  }

  /** The same for any sample of two or more, from its scatter. */
  static double halfWidth(double scatter, long count) {
    return Spread.student(count - 1) * Math.sqrt(new Spread(count, 0, scatter).varianceOfMean());
  }

  /**
   * The low (-1) or high (1) end of Wilson's 95% interval, for values of 0 and 1. Student's would
   * have no width where they are all the same.
   */
  OptionalDouble shareIntervalEnd(int side) {
    if (count() == 0) {
      return OptionalDouble.empty();
    }
    double share = exactMean().doubleValue();
    if (share == Math.max(side, 0)) {
      return OptionalDouble.of(share);
    }
    double weight = NORMAL_QUANTILE * NORMAL_QUANTILE / (double) count();
    double spread = Math.sqrt(weight * (share * (1 - share) + weight / 4));
    return OptionalDouble.of((share + weight / 2 + side * spread) / (1 + weight));
  }

  Spread spread() {
    return count() == 0 ? Spread.EMPTY : new Spread(count(), exactMean().doubleValue(), scatter());
  }

  /** The sum of the squared distances from the mean. */
  double scatter() {
    return jointScatter(this, squares);
  }

  /** The same for two samples of pairs, given the sum of each pair's product. */
  double jointScatter(Moments other, ExactSum products) {
    return products.value().subtract(exactSum().multiply(other.exactMean())).doubleValue();
  }
}
