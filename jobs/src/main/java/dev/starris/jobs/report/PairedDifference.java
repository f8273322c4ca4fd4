package dev.starris.jobs.report;

import dev.starris.jobs.summary.Student;
import java.util.OptionalDouble;

/**
 * How much more power one scheme needs than another, over the realizations on which both have a
 * design. It is the ratio of their mean watts, so it is the distance between their curves.
 */
final class PairedDifference {
  private static final double DB_PER_NEPER = 10 / Math.log(10);

  /** Closer powers are the same design, up to the searches' tolerances. */
  private static final double TIE = Math.pow(10, 0.001 / 10);

  private long pairs;
  private long lower;
  private long higher;
  private double mean;
  private double referenceMean;
  private double scatter;
  private double referenceScatter;
  private double jointScatter;

  /** Adds one realization's watts, by Welford's update. */
  void add(double power, double reference) {
    pairs++;
    lower += power * TIE < reference ? 1 : 0;
    higher += reference * TIE < power ? 1 : 0;
    double step = power - mean;
    double referenceStep = reference - referenceMean;
    mean += step / (double) pairs;
    referenceMean += referenceStep / (double) pairs;
    scatter += step * (power - mean);
    referenceScatter += referenceStep * (reference - referenceMean);
    jointScatter += step * (reference - referenceMean);
  }

  long pairs() {
    return pairs;
  }

  /** The realizations on which the scheme needs less than the reference. */
  long lower() {
    return lower;
  }

  long higher() {
    return higher;
  }

  /** Needs at least one pair. */
  double decibels() {
    return 10 * StrictMath.log10(mean / referenceMean);
  }

  /** Half the width of the 95% interval, by the delta method; empty below two pairs. */
  OptionalDouble halfWidth() {
    if (pairs < 2) {
      return OptionalDouble.empty();
    }
    double relativeScatter =
        scatter / mean / mean
            + referenceScatter / referenceMean / referenceMean
            - 2 * jointScatter / mean / referenceMean;
    double error = Math.sqrt(Math.max(0, relativeScatter) / (double) (pairs - 1) / (double) pairs);
    return OptionalDouble.of(DB_PER_NEPER * Student.quantile(pairs) * error);
  }
}
