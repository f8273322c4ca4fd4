package dev.starris.jobs.summary;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Counts values of any sign and size, at as many significant digits as leave few enough different
 * ones. Rounding twice in one direction is the same as rounding once, so the result does not depend
 * on the order of the values.
 */
final class DigitHistogram implements Serializable {
  private static final long serialVersionUID = 1;
  private static final MathContext FINEST = new MathContext(12);
  private static final int MAX_LEVELS = 20_000;

  /** A distribution goes into the page, which must stay small. */
  private static final int MAX_DRAWN_LEVELS = 1000;

  private final boolean roundsDown;
  private Histogram levels = new Histogram();
  private int digits = FINEST.getPrecision();

  DigitHistogram(boolean roundsDown) {
    this.roundsDown = roundsDown;
  }

  void add(double value) {
    levels.add(rounded(value, digits, roundsDown));
    limitTo(MAX_LEVELS);
  }

  void addAll(DigitHistogram other) {
    if (other.digits < digits) {
      digits = other.digits;
      levels = coarsened(levels);
    }
    levels.addAll(other.digits == digits ? other.levels : coarsened(other.levels));
    limitTo(MAX_LEVELS);
  }

  Histogram levels() {
    return levels;
  }

  Distribution distribution() {
    DigitHistogram drawn = new DigitHistogram(roundsDown);
    drawn.addAll(this);
    drawn.limitTo(MAX_DRAWN_LEVELS);
    return drawn.levels.distribution(drawn.digits);
  }

  /** The first rounding keeps 0.3, whose double is a little less, from going down to 0.2. */
  static double rounded(double value, int digits, boolean down) {
    MathContext context = new MathContext(digits, down ? RoundingMode.FLOOR : RoundingMode.CEILING);
    return new BigDecimal(value).round(FINEST).round(context).doubleValue();
  }

  private void limitTo(int most) {
    while (levels.size() > most && digits > 1) {
      digits--;
      levels = coarsened(levels);
    }
  }

  private Histogram coarsened(Histogram finer) {
    return finer.map(level -> rounded(level, digits, roundsDown));
  }
}
