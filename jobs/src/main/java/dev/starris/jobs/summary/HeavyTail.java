package dev.starris.jobs.summary;

import java.util.PrimitiveIterator;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * Tells whether a few of the largest values decide a sample's mean, from the index of its upper
 * tail. With the index a, the share of values above x falls as x to the power of -a.
 *
 * <p>The index is estimated from the k largest values (B. M. Hill, Annals of Statistics 3(5),
 * 1975). Every k up to a limit is tried, so that one freak value is found as well as a long tail.
 */
final class HeavyTail {
  /** Below this index the variance is infinite, and Student's interval means nothing. */
  private static final double HEAVY_INDEX = 2;

  /** A small sample must also rule out a tail of this index, at the significance below. */
  private static final double HARMLESS_INDEX = 3;

  private static final double SIGNIFICANCE = 1e-4;

  /** Values that make up less of the sum do not decide the mean, however far they stand out. */
  private static final double MIN_SHARE_OF_SUM = 0.1;

  private static final double NEPERS_PER_DB = StrictMath.log(10) / 10;

  private HeavyTail() {}

  /** For values of any sign, of which those far from 0 are the tail. */
  static boolean decidesMean(Histogram values) {
    Histogram sizes = values.map(value -> value == 0 ? Double.NaN : Math.abs(value));
    return decidesMean(sizes.map(HeavyTail::decibels), decibels(sizes.mean()));
  }

  private static double decibels(double size) {
    return StrictMath.log(size) / NEPERS_PER_DB;
  }

  /** The histogram holds the values in dB, and their mean is in the same dB. */
  static boolean decidesMean(Histogram levels, double meanDb) {
    long count = levels.count();
    long maxTail = Math.min(count / 3, (long) (3 * Math.sqrt((double) count)));
    PrimitiveIterator.OfDouble logs =
        levels.largest(maxTail + 1).map(level -> (level - meanDb) * NEPERS_PER_DB).iterator();
    double sumOfLogs = 0;
    double shareOfSum = 0;
    for (int tail = 0; logs.hasNext(); tail++) {
      double log = logs.nextDouble();
      if (shareOfSum >= MIN_SHARE_OF_SUM && isHeavy(tail, sumOfLogs - tail * log)) {
        return true;
      }
      sumOfLogs += log;
      shareOfSum += StrictMath.exp(log) / (double) count;
    }
    return false;
  }

  /**
   * The excess is the sum of the logarithms of the tail's values, each over the next value below
   * the tail. For a power law it has a gamma distribution, with the index as its rate.
   */
  private static boolean isHeavy(int tail, double excess) {
    return tail < HEAVY_INDEX * excess
        && GammaDistribution.of(tail, 1 / HARMLESS_INDEX).survivalProbability(excess)
            < SIGNIFICANCE;
  }
}
