package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How many of a point's rows have each level of its objective. Each row's level is rounded towards
 * the worse, so that counts are exact at the levels that the rounding can give.
 */
public final class Distribution {
  /** A level, and the rows at or below it. The level of 0 W is negative infinity. */
  public record Step(double level, long rows) {}

  private final double[] levels;
  private final long[] counts;
  private final int digits;

  Distribution(double[] levels, long[] counts, int digits) {
    this.levels = levels;
    this.counts = counts;
    this.digits = digits;
  }

  /** The significant digits of the levels, or 0 if they lie on their unit's grid. */
  public int digits() {
    return digits;
  }

  /** From the lowest level up. */
  public List<Step> steps() {
    List<Step> steps = new ArrayList<>();
    long rows = 0;
    for (int i = 0; i < levels.length; i++) {
      rows += counts[i];
      steps.add(new Step(levels[i], rows));
    }
    return steps;
  }

  /** The rows whose level is the threshold or better. */
  public long meeting(double threshold, boolean higherIsBetter) {
    return IntStream.range(0, levels.length)
        .filter(i -> higherIsBetter ? levels[i] >= threshold : levels[i] <= threshold)
        .mapToLong(i -> counts[i])
        .sum();
  }

  /** The nearest threshold at or below this one at which {@link #meeting} is exact. */
  public double exactThreshold(double threshold, Unit unit) {
    int steps = unit.gridStepsPerUnit();
    return unit.isFloating()
        ? DigitHistogram.rounded(threshold, digits, /* down= */ true)
        : Math.floor(threshold * steps + 1e-9) / steps;
  }

  /** The next level above (1) or below (-1) this one at which {@link #meeting} is exact. */
  double neighbour(double level, int side, Unit unit) {
    int steps = unit.gridStepsPerUnit();
    double beyond = level + side * Math.max(1e-11 * Math.abs(level), 1e-100);
    return unit.isFloating()
        ? DigitHistogram.rounded(beyond, digits, side < 0)
        : (Math.rint(level * steps) + side) / steps;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Distribution that
        && Arrays.equals(levels, that.levels)
        && Arrays.equals(counts, that.counts)
        && digits == that.digits;
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(levels), Arrays.hashCode(counts), digits);
  }
}
