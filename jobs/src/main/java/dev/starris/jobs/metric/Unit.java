package dev.starris.jobs.metric;

import dev.starris.jobs.study.value.Numbers;
import java.util.Locale;

/**
 * How a metric is averaged and shown. Rows hold values, such as watts, and means are taken of
 * those. Readers see levels, such as dBm, and a difference is one between two levels.
 */
public enum Unit {
  DBM("dBm", "dB", "db", 2, 10) {
    @Override
    public double level(double watts) {
      return Numbers.dbmOfWatts(watts);
    }

    @Override
    public double slope(double watts) {
      return 10 / Math.log(10) / watts;
    }

    @Override
    public double rounded(double dbm) {
      return Math.rint(dbm * 100) / 100;
    }

    @Override
    public boolean isLogarithmic() {
      return true;
    }
  },

  BITS_PER_HERTZ("bit/s/Hz", "bit/s/Hz", "rate", 3, 100) {
    @Override
    public double level(double rate) {
      return rate;
    }

    @Override
    public double slope(double rate) {
      return 1;
    }

    /** To four significant digits, which serves a weak link as well as a strong one. */
    @Override
    public double rounded(double rate) {
      double scale = StrictMath.pow(10, 3 - Math.floor(StrictMath.log10(rate)));
      return Double.isFinite(scale) ? Math.rint(rate * scale) / scale : 0;
    }

    @Override
    public boolean isLogarithmic() {
      return false;
    }
  },

  /** From 0 to 1. Each row's value is one of the two. */
  SHARE("", "", "share", 3, 1) {
    @Override
    public double level(double share) {
      return share;
    }

    @Override
    public double slope(double share) {
      return 1;
    }

    @Override
    public double rounded(double share) {
      return share;
    }

    @Override
    public boolean isLogarithmic() {
      return false;
    }
  };

  private final String symbol;
  private final String differenceSymbol;
  private final String differenceSuffix;
  private final int decimals;
  private final int gridStepsPerUnit;

  Unit(
      String symbol,
      String differenceSymbol,
      String differenceSuffix,
      int decimals,
      int gridStepsPerUnit) {
    this.symbol = symbol;
    this.differenceSymbol = differenceSymbol;
    this.differenceSuffix = differenceSuffix;
    this.decimals = decimals;
    this.gridStepsPerUnit = gridStepsPerUnit;
  }

  /** Not finite if the value has no level, as 0 W has none. */
  public abstract double level(double value);

  /** The derivative of {@link #level}. */
  public abstract double slope(double value);

  /** A level at the precision of percentiles, which are taken from a histogram. */
  public abstract double rounded(double level);

  /** Whether values span decades, so that a few of them may decide their mean. */
  public abstract boolean isLogarithmic();

  public String symbol() {
    return symbol;
  }

  public String differenceSymbol() {
    return differenceSymbol;
  }

  /** Ends the name of a column of differences. */
  public String differenceSuffix() {
    return differenceSuffix;
  }

  /** The decimals that a table shows. */
  public int decimals() {
    return decimals;
  }

  /** The fineness of distributions, and of the thresholds of an outage. */
  public int gridStepsPerUnit() {
    return gridStepsPerUnit;
  }

  /** A level or a difference for a table, without the symbol. */
  public String text(double level) {
    return String.format(Locale.ROOT, "%." + decimals + "f", level)
        .replaceFirst("^-(?=[0.]*$)", "");
  }
}
