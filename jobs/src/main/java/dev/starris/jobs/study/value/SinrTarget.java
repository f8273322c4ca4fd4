package dev.starris.jobs.study.value;

import java.util.Locale;

/** A user's target: an SINR γ in dB, or the rate log₂(1 + γ). Either way it is held in dB. */
public final class SinrTarget {
  private SinrTarget() {}

  public static ValueType<Double> between(double leastDb, double mostDb) {
    return Numbers.measure(" dB", leastDb, mostDb, given -> decibels(given, leastDb, mostDb));
  }

  private static double decibels(Quantity given, double leastDb, double mostDb) {
    double number = given.number().doubleValue();
    if (given.isIn("dB")) {
      return number;
    }
    if (!Numbers.isRate(given)) {
      throw given.wrongUnit("dB, or as a rate in bit/s/Hz");
    }
    double decibels = 10 * StrictMath.log10(StrictMath.pow(2, number) - 1);
    if (!(decibels >= leastDb && decibels <= mostDb)) {
      throw Numbers.outOfRange(
          given.toString(),
          String.format(Locale.ROOT, "%.4g to %.4g bit/s/Hz", rate(leastDb), rate(mostDb)));
    }
    return decibels;
  }

  private static double rate(double decibels) {
    return Math.log1p(Numbers.ratio(decibels)) / Math.log(2);
  }
}
