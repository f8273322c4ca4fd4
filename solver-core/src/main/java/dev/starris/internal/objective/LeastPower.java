package dev.starris.internal.objective;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.beams.TimeShares;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.optim.Logarithm;

/** The paper's objective: the least power that meets every user's target. */
record LeastPower(Cascade cascade) implements Goal {
  @Override
  public ObjectiveFunction newFunction() {
    return new LogPower(cascade);
  }

  @Override
  public double value(Candidate design) {
    return cascade.toWatts(design.power());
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

  private static final class LogPower extends TargetFunction {
    LogPower(Cascade cascade) {
      super(cascade.shape, cascade.targets);
    }

    @Override
    public double evaluate(
        Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
      double power = beamforming.power(h, precision, slope);
      if (!(power < Double.POSITIVE_INFINITY)) {
        return Double.POSITIVE_INFINITY;
      }
      slope.scale(1 / power);
      return Logarithm.of(power);
    }

    @Override
    public Candidate complete(Coefficients surface, Matrix h, double[] variables) {
      Matrix beams = shape.newBeams();
      double power = beamforming.solve(h, beams);
      power = power < Double.POSITIVE_INFINITY ? power : Double.POSITIVE_INFINITY;
      return new Candidate(surface, beams, beamforming.decodingOrder(), variables, power, power);
    }
  }
}
