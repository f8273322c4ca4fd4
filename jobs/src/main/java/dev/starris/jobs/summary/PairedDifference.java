package dev.starris.jobs.summary;

import dev.starris.jobs.metric.Unit;
import java.util.OptionalDouble;

/**
 * How far one point's mean lies above another's, over the realizations on which both have a design.
 * Like {@link PointStatistics}, it is the same in whatever order and parts the rows are added.
 */
public final class PairedDifference {
  /** Values within 0.001 dB, or 0.023%, are the same design up to the searches' tolerances. */
  private static final double TIE = Math.pow(10, 0.001 / 10) - 1;

  private final Moments values = new Moments();
  private final Moments references = new Moments();
  private final ExactSum products = new ExactSum();
  private long lower;
  private long higher;

  /** Adds one realization's two values. */
  public void add(double value, double reference) {
    values.add(value);
    references.add(reference);
    products.addProduct(value, reference);
    double tie = TIE * Math.min(Math.abs(value), Math.abs(reference));
    lower += reference - value > tie ? 1 : 0;
    higher += value - reference > tie ? 1 : 0;
  }

  /** Adds the other's pairs to these, and returns this. */
  public PairedDifference merge(PairedDifference other) {
    values.addAll(other.values);
    references.addAll(other.references);
    products.addAll(other.products);
    lower += other.lower;
    higher += other.higher;
    return this;
  }

  public long pairs() {
    return values.count();
  }

  /** The realizations on which the value is below the reference. */
  public long lower() {
    return lower;
  }

  public long higher() {
    return higher;
  }

  /**
   * The difference between the levels of the two means. It needs at least one pair, and is not
   * finite if a mean has no level.
   */
  public double in(Unit unit) {
    return unit.level(values.mean().orElseThrow()) - unit.level(references.mean().orElseThrow());
  }

  /** The level of the point's own mean over the pairs, of which it needs one. */
  public double level(Unit unit) {
    return unit.level(values.mean().orElseThrow());
  }

  /** Half the width of the 95% interval, by the delta method; empty below two pairs. */
  public OptionalDouble halfWidth(Unit unit) {
    if (pairs() < 2) {
      return OptionalDouble.empty();
    }
    double slope = unit.slope(values.mean().orElseThrow());
    double referenceSlope = unit.slope(references.mean().orElseThrow());
    double scatter =
        slope * slope * values.scatter()
            + referenceSlope * referenceSlope * references.scatter()
            - 2 * slope * referenceSlope * jointScatter();
    return OptionalDouble.of(Moments.halfWidth(scatter, pairs()));
  }

  Spread values() {
    return values.spread();
  }

  Spread references() {
    return references.spread();
  }

  double jointScatter() {
    return values.jointScatter(references, products);
  }
}
