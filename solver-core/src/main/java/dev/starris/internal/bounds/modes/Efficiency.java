package dev.starris.internal.bounds.modes;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleUnaryOperator;

/**
 * The greatest ratio of a rate to the watts consumed, by branch and bound on the power.
 *
 * @param amplifier its efficiency
 * @param idleWatts what is consumed at no power
 */
record Efficiency(double amplifier, double idleWatts, double budget) {
  private static final int SPLITS = 150;
  private static final int ROUGH_SPLITS = 14;

  /** The powers from low to high, with the most nats at the latter. */
  private record Range(double low, double high, double nats) {}

  /** In nats for each watt, given the most nats at each power. */
  double bound(DoubleUnaryOperator curve) {
    return bound(split(curve, SPLITS).element());
  }

  /** Roughly where the ratio is greatest. */
  double bestPower(DoubleUnaryOperator curve) {
    return split(curve, ROUGH_SPLITS).stream()
        .max(Comparator.comparingDouble(range -> range.nats / consumed(range.high)))
        .orElseThrow()
        .high;
  }

  private Queue<Range> split(DoubleUnaryOperator curve, int splits) {
    Queue<Range> ranges = new PriorityQueue<>(Comparator.comparingDouble(range -> -bound(range)));
    ranges.add(new Range(0, budget, curve.applyAsDouble(budget)));
    for (int i = 0; i < splits && ranges.element().high > 1e-30 * budget; i++) {
      Range range = ranges.remove();
      double middle = range.low > 0 ? Math.sqrt(range.low * range.high) : range.high / 16;
      ranges.add(new Range(range.low, middle, curve.applyAsDouble(middle)));
      ranges.add(new Range(middle, range.high, range.nats));
    }
    return ranges;
  }

  /**
   * A rate is also at most P g for the strongest mode's gain g. That mode alone could carry ln(1 +
   * P g), which the curve bounds too.
   */
  private double bound(Range range) {
    double linear = StrictMath.expm1(range.nats) / consumed(range.high);
    return consumed(range.low) > 0 ? Math.min(linear, range.nats / consumed(range.low)) : linear;
  }

  private double consumed(double watts) {
    return watts / amplifier + idleWatts;
  }
}
