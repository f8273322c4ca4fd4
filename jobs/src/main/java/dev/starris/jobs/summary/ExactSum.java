package dev.starris.jobs.summary;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * A sum of doubles without rounding, so that it does not depend on their order or grouping: one
 * long fixed-point number that spans every exponent (a Kulisch accumulator).
 */
final class ExactSum {
  private static final int DIGIT_BITS = 32;
  private static final long DIGIT_MASK = (1L << DIGIT_BITS) - 1;
  private static final int MANTISSA_BITS = 52;
  private static final BigDecimal SMALLEST_DOUBLE = new BigDecimal(Double.MIN_VALUE);

  /** In units of the smallest double. A digit has room for 2^31 terms, a point's most rows. */
  private final long[] digits = new long[66];

  void add(double term) {
    long bits = Double.doubleToRawLongBits(Math.abs(term));
    int exponent = (int) (bits >>> MANTISSA_BITS);
    long fraction = bits & ((1L << MANTISSA_BITS) - 1);
    long mantissa = exponent == 0 ? fraction : fraction | (1L << MANTISSA_BITS);
    int position = Math.max(0, exponent - 1);
    int digit = position / DIGIT_BITS;
    int shift = position % DIGIT_BITS;
    long sign = term < 0 ? -1 : 1;
    long upper = mantissa >>> (DIGIT_BITS - shift);
    digits[digit] += sign * ((mantissa << shift) & DIGIT_MASK);
    digits[digit + 1] += sign * (upper & DIGIT_MASK);
    digits[digit + 2] += sign * (upper >>> DIGIT_BITS);
  }

  void addAll(ExactSum other) {
    for (int digit = 0; digit < digits.length; digit++) {
      digits[digit] += other.digits[digit];
    }
  }

  /** The sum, rounded once, to 34 decimal digits. */
  BigDecimal value() {
    BigInteger units = BigInteger.ZERO;
    for (int digit = digits.length - 1; digit >= 0; digit--) {
      units = units.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[digit]));
    }
    return new BigDecimal(units).multiply(SMALLEST_DOUBLE, MathContext.DECIMAL128);
  }
}
