package dev.starris.internal.objective;

import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Shape;
import dev.starris.model.Traffic;

/** The greatest weighted sum of the users' rates within the budget. */
record GreatestSumRate(Cascade cascade) implements Goal {
  @Override
  public ObjectiveFunction newFunction() {
    Shape shape = cascade.shape;
    if (shape.traffic() == Traffic.MULTICAST) {
      return new MulticastSumRate(cascade);
    }
    return switch (shape.access()) {
      case SDMA -> new UplinkSumRate(cascade);
      case NOMA -> shape.antennas() == 1 ? new LayeredSumRate(cascade) : new NomaSumRate(cascade);
    };
  }

  /** Every user gets its greatest gain, and hears no interference that it could avoid. */
  @Override
  public double bound(Candidate hint, Limits limits) {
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
    }
    return Limits.provenBits(nats);
  }

  @Override
  public TimeAllocation allocate(double[] gains) {
    return waterFilling(gains).inTurn();
  }

  @Override
  public double timeSwitchedBound(double[] greatestGains) {
    return Limits.provenBits(waterFilling(greatestGains).boundInTurn());
  }

  private WaterFilling waterFilling(double[] gains) {
    return new WaterFilling(cascade.weights, gains, cascade.budget());
  }
}
