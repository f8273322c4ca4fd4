package dev.starris.internal.objective;

import dev.starris.internal.beams.Beamforming;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.beams.TimeShares;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.model.Traffic;

/** The paper's objective: the least power that meets every user's target. */
record LeastPower(Cascade cascade) implements Goal {
  @Override
  public ObjectiveFunction newFunction() {
    return new LogPower(Beamforming.of(cascade));
  }

  @Override
  public double bound(Candidate hint, Limits limits) {
    return cascade.toWatts(limits.leastPower(cascade.targets, hint));
  }

  @Override
  public TimeAllocation allocate(double[] gains) {
    return new TimeShares(cascade.targets, gains).allocation();
  }

  @Override
  public double timeSwitchedBound(double[] greatestGains) {
    double bound = new TimeShares(cascade.targets, greatestGains).lowerBound();
    return bound > 0 ? cascade.toWatts(bound) * Limits.SAFETY : 0;
  }

  private final class LogPower implements ObjectiveFunction {
    private final Beamforming beamforming;

    LogPower(Beamforming beamforming) {
      this.beamforming = beamforming;
    }

    @Override
    public double evaluate(Matrix h, Precision precision, Matrix slope) {
      double power = beamforming.power(h, precision, slope);
      if (!(power < Double.POSITIVE_INFINITY)) {
        return Double.POSITIVE_INFINITY;
      }
      slope.scale(1 / power);
      return StrictMath.log(power);
    }

    @Override
    public Candidate complete(Coefficients surface, Matrix h) {
      Matrix beams = Matrix.complex(cascade.shape.beams(), cascade.shape.antennas());
      double power = beamforming.solve(h, beams);
      return new Candidate(
          surface, beams, power < Double.POSITIVE_INFINITY ? power : Double.POSITIVE_INFINITY);
    }

    @Override
    public boolean hasKinks() {
      return cascade.shape.traffic() == Traffic.MULTICAST;
    }

    @Override
    public void restart() {
      beamforming.restart();
    }

    @Override
    public void suggest(Matrix beams) {
      beamforming.suggest(beams);
    }
  }
}
