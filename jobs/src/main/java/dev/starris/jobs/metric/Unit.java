package dev.starris.jobs.metric;

import dev.starris.jobs.study.value.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * How a metric is averaged and shown. Rows hold values, such as watts, and means are taken of
 * those. Readers see levels, such as dBm, and a difference is one between two levels.
 *
 * @param symbol empty if there is none
 * @param differenceSuffix ends the name of a column of differences
 */
public record Unit(String symbol, String differenceSymbol, String differenceSuffix, Kind kind) {
  public static final Unit DBM = new Unit("dBm", "dB", "db", Kind.DECIBELS);
  public static final Unit BITS_PER_HERTZ = new Unit("bit/s/Hz", "bit/s/Hz", "rate", Kind.RATE);

  /** From 0 to 1. Each row's value is one of the two. */
  public static final Unit SHARE = new Unit("", "", "share", Kind.SHARE);

  /** Whatever a user's formula is in. */
  public static final Unit OF_FORMULA = floating("", "objective");

  private static final int MIN_DIGITS = 4;
  private static final int MAX_DIGITS = 12;

  /** Every row needs one of these, and working it out takes longer than reading the row. */
  private static final double[] POWERS_OF_TEN =
      IntStream.range(0, 20).mapToDouble(power -> StrictMath.pow(10, power)).toArray();

  /** What is known of the size of the levels. */
  public enum Kind {
    DECIBELS(2, 10),
    RATE(3, 100),
    SHARE(3, 1),

    /** Of any sign and size, so significant digits take the place of decimals and of a grid. */
    FLOATING(0, 0);

    private final int decimals;
    private final int gridStepsPerUnit;

    Kind(int decimals, int gridStepsPerUnit) {
      this.decimals = decimals;
      this.gridStepsPerUnit = gridStepsPerUnit;
    }
  }

  static Unit floating(String symbol, String differenceSuffix) {
    return new Unit(symbol, symbol, differenceSuffix, Kind.FLOATING);
  }

  /** Not finite if the value has no level, as 0 W has none. */
  public double level(double value) {
    return isLogarithmic() ? Numbers.dbmOfWatts(value) : value;
  }

  /** The derivative of {@link #level}. */
  public double slope(double value) {
    return isLogarithmic() ? 10 / Math.log(10) / value : 1;
  }

  /**
   * A level at the precision of percentiles. A rate keeps four significant digits, which serves a
   * weak link as well as a strong one.
   */
  public double rounded(double level) {
    return switch (kind) {
      case DECIBELS -> Math.rint(level * 100) / 100;
      case RATE -> {
        double scale = scaleOf(level);
        yield Double.isFinite(scale) ? Math.rint(level * scale) / scale : 0;
      }
      case SHARE, FLOATING -> level;
    };
  }

  /** The power of ten that gives a level four digits before the point. */
  private static double scaleOf(double level) {
    for (double power : POWERS_OF_TEN) {
      if (level * power >= 1e3 && level * power < 1e4) {
        return power;
      }
    }
    return StrictMath.pow(10, 3 - Math.floor(StrictMath.log10(level)));
  }

  public boolean isLogarithmic() {
    return kind == Kind.DECIBELS;
  }

  public boolean isFloating() {
    return kind == Kind.FLOATING;
  }

  /** The decimals that a table shows, unless the unit is floating. */
  public int decimals() {
    return kind.decimals;
  }

  /** The fineness of distributions and of an outage's thresholds, unless the unit is floating. */
  public int gridStepsPerUnit() {
    return kind.gridStepsPerUnit;
  }

  /** A level or a difference for a table, without the symbol. */
  public String text(double level) {
    return text(level, MIN_DIGITS);
  }

  /** The same, with so many significant digits if the unit is floating. */
  public String text(double level, int digits) {
    if (isFloating()) {
      BigDecimal rounded = new BigDecimal(level).round(new MathContext(digits));
      int exponent = rounded.precision() - rounded.scale() - 1;
      return exponent >= -3 && exponent < Math.max(digits, 6)
          ? rounded.toPlainString()
          : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
    return String.format(Locale.ROOT, "%." + decimals() + "f", level)
        .replaceFirst("^-(?=[0.]*$)", "");
  }

  /** The significant digits that tell the ends of a mean's interval apart. */
  public static int digits(double mean, double halfWidth) {
    double needed = Math.ceil(Math.log10(Math.abs(mean) / halfWidth)) + 1;
    return needed > MIN_DIGITS && needed <= MAX_DIGITS ? (int) needed : MIN_DIGITS;
  }

  /** A title with a symbol in brackets, if there is one. */
  public static String titled(String title, String symbol) {
    return symbol.isEmpty() ? title : title + " (" + symbol + ")";
  }
}
