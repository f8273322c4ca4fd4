package dev.starris.jobs.summary;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A sum of doubles without rounding, so that it does not depend on their order or grouping: one
 * long fixed-point number that spans every exponent (a Kulisch accumulator).
 */
final class ExactSum implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
  private static final int MANTISSA_BITS = 52;
  private static final double SPLITTER = 0x1p27 + 1;
  private static final BigDecimal SMALLEST_DOUBLE = new BigDecimal(Double.MIN_VALUE);

  /** Only the digits in use, from the lowest. Each has room for 2^31 terms, a point's most rows. */
  private long[] digits = new long[0];

  /** The position of the first of them, where the digit at 0 counts the smallest double. */
  private int first;

  void add(double term) {
    if (term == 0) {
      return;
    }
    long bits = Double.doubleToRawLongBits(Math.abs(term));
    int exponent = (int) (bits >>> MANTISSA_BITS);
    long fraction = bits & ((1L << MANTISSA_BITS) - 1);
    long mantissa = exponent == 0 ? fraction : fraction | (1L << MANTISSA_BITS);
    int position = Math.max(0, exponent - 1);
    int digit = position / DIGIT_BITS - first;
    if (digit < 0 || digit + 3 > digits.length) {
      cover(position / DIGIT_BITS, 3);
      digit = position / DIGIT_BITS - first;
    }
    int shift = position % DIGIT_BITS;
    long sign = term < 0 ? -1 : 1;
    long upper = mantissa >>> (DIGIT_BITS - shift);
    digits[digit] += sign * ((mantissa << shift) & DIGIT_MASK);
    digits[digit + 1] += sign * (upper & DIGIT_MASK);
    digits[digit + 2] += sign * (upper >>> DIGIT_BITS);
  }

  /**
   * Adds a product with what its rounding loses (Dekker's method). A spread is a difference of such
   * sums, and would drown in that loss where values are large and nearly equal.
   */
  void addProduct(double left, double right) {
    double product = left * right;
    double leftHigh = upperHalf(left);
    double rightHigh = upperHalf(right);
    double leftLow = left - leftHigh;
    double rightLow = right - rightHigh;
    add(product);
    add(
        leftHigh * rightHigh
            - product
            + leftHigh * rightLow
            + leftLow * rightHigh
            + leftLow * rightLow);
  }

  private static double upperHalf(double value) {
    double spread = SPLITTER * value;
    return spread - (spread - value);
  }

  void addAll(ExactSum other) {
    if (other.digits.length > 0) {
      cover(other.first, other.digits.length);
    }
    for (int digit = 0; digit < other.digits.length; digit++) {
      digits[other.first - first + digit] += other.digits[digit];
    }
  }

  /** The sum, rounded once, to 34 decimal digits. */
  BigDecimal value() {
    BigInteger units = BigInteger.ZERO;
    for (int digit = digits.length - 1; digit >= 0; digit--) {
      units = units.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[digit]));
    }
    return new BigDecimal(units.shiftLeft(first * DIGIT_BITS))
        .multiply(SMALLEST_DOUBLE, MathContext.DECIMAL128);
  }

  /** Makes room for so many digits from a position on. */
  private void cover(int from, int length) {
    if (digits.length == 0) {
      first = from;
    }
    int start = Math.min(first, from);
    int end = Math.max(first + digits.length, from + length);
    if (end - start > digits.length) {
      long[] wider = new long[end - start];
      System.arraycopy(digits, 0, wider, first - start, digits.length);
      digits = wider;
      first = start;
    }
  }
}
