package dev.starris.internal.objective;

import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.model.Traffic;
import java.util.stream.IntStream;

/** The greatest weighted sum of the users' rates within the budget. */
record GreatestSumRate(Cascade cascade) implements Goal {
  /** A special bound within this factor of the design is not improved. */
  private static final double NEAR = 1.05;

  @Override
  public ObjectiveFunction newFunction() {
    Shape shape = cascade.shape;
    if (shape.traffic() == Traffic.MULTICAST) {
      return new MulticastSumRate(cascade);
    }
    if (shape.noma()) {
      return shape.antennas() == 1 ? new LayeredSumRate(cascade) : new NomaSumRate(cascade);
    }
    return shape.users() == 2 ? new TwoUserSumRate(cascade) : new UplinkSumRate(cascade);
  }

  @Override
  public double value(Candidate design) {
    return Limits.provenBits(1 / design.cost());
  }

  /** Short of a special bound, every user gets its greatest gain and hears no interference. */
  @Override
  public double bound(Candidate hint, Limits limits) {
    double special = limits.greatestSumRate(cascade.weights, cascade.budget(), hint);
    if (special < NEAR / hint.cost()
        || (special < Double.POSITIVE_INFINITY && special < withoutInterference(hint))) {
      return Limits.provenBits(special);
    }
    double[] gains = limits.greatestGains();
    double nats = 0;
    if (cascade.shape.traffic() == Traffic.MULTICAST) {
      for (int k = 0; k < gains.length; k++) {
        nats += cascade.weights[k] * StrictMath.log1p(cascade.budget() * gains[k]);
      }
    } else if (cascade.shape.antennas() == 1) {
      nats = new LayeredSumRate(cascade).allocate(gains);
    } else {
      nats = waterFilling(gains).boundAtOnce();
      nats = cascade.shape.noma() ? Math.min(nats, byLastDecoder(gains)) : nats;
    }
    return Limits.provenBits(special < nats ? special : nats);
  }

  @Override
  public TimeAllocation allocate(double[] gains) {
    return waterFilling(gains).inTurn();
  }

  @Override
  public double timeSwitchedBound(double[] greatestGains) {
    return Limits.provenBits(waterFilling(greatestGains).boundInTurn());
  }

  /** On the hint's surface. No bound that ignores interference is lower. */
  private double withoutInterference(Candidate hint) {
    Matrix h = cascade.channels(hint.coefficients(), cascade.newChannels());
    return waterFilling(IntStream.range(0, h.rows()).mapToDouble(k -> Rows.energy(h, k)).toArray())
        .boundAtOnce();
  }

  /** Under NOMA one of two users decodes both streams, so their sum is at most its capacity. */
  private double byLastDecoder(double[] gains) {
    double[] weights = cascade.weights;
    int heavier = weights[0] >= weights[1] ? 0 : 1;
    double both = StrictMath.log1p(cascade.budget() * Math.max(gains[0], gains[1]));
    double alone = StrictMath.log1p(cascade.budget() * gains[heavier]);
    return weights[1 - heavier] * both + (weights[heavier] - weights[1 - heavier]) * alone;
  }

  private WaterFilling waterFilling(double[] gains) {
    return new WaterFilling(cascade.weights, gains, cascade.budget());
  }
}
