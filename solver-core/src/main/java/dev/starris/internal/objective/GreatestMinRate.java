package dev.starris.internal.objective;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.beams.SinrBalancing;
import dev.starris.internal.beams.TimeAllocation;
import dev.starris.internal.beams.TimeShares;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.cascade.Shape;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.optim.Logarithm;
import dev.starris.internal.optim.SecantRoot;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The greatest rate that all users reach within the budget. It inverts {@link LeastPower}: the
 * common target γ is the one whose least power is the budget.
 *
 * <p>Beams scaled down by a factor t lose at most that factor in every SINR, so P(tγ) ≥ t P(γ) for
 * t ≥ 1. That brackets the search for γ, and turns a bound on the power into one on γ.
 */
record GreatestMinRate(Cascade cascade) implements Goal {
  /** The logarithms of the least and the greatest SINR that are told from 0 and from each other. */
  private static final double LEAST_LOG = -100;

  private static final double GREATEST_LOG = 60;

  private static final double TOLERANCE = 1e-9;

  @Override
  public ObjectiveFunction newFunction() {
    return new LogInverseSinr(cascade, new double[cascade.shape.users()]);
  }

  @Override
  public double value(Candidate design) {
    return Limits.provenBits(StrictMath.log1p(1 / design.cost()));
  }

  @Override
  public double bound(Candidate hint, Limits limits) {
    Shape shape = cascade.shape;
    double sinr = 1 / hint.cost();
    double least = hint.power() > 0 ? limits.leastPower(everyone(sinr), hint) : 0;
    double most =
        least > 0
            ? sinr * Math.max(1, cascade.budget() / least)
            : cascade.budget() * Arrays.stream(limits.greatestGains()).min().orElseThrow();
    if (!shape.noma() && shape.beams() > shape.antennas()) {
      // At any power, K γ / (1 + γ) stays below N.
      double ceiling = (double) shape.antennas() / (shape.beams() - shape.antennas());
      most = Math.min(most, ceiling);
      if (least > 0 && least < 0.99 * cascade.budget() && sinr < ceiling) {
        // Below that ceiling the power grows roughly as γ / (ceiling − γ), so aim there too.
        double odds = 1.02 * cascade.budget() / least * sinr / (ceiling - sinr);
        double higher = ceiling * odds / (1 + odds);
        double needed = limits.leastPower(everyone(higher), hint);
        most = needed > 0 ? Math.min(most, higher * Math.max(1, cascade.budget() / needed)) : most;
      }
    }
    return Limits.provenBits(StrictMath.log1p(most));
  }

  @Override
  public TimeAllocation allocate(double[] gains) {
    double nats = timeSwitchedNats(gains);
    if (nats == 0) {
      return new TimeAllocation(everyone(1.0 / gains.length), everyone(0));
    }
    return timeShares(nats, gains).allocation().spending(cascade.budget());
  }

  /** The power is convex in the common rate and 0 at 0, so it too grows at least in proportion. */
  @Override
  public double timeSwitchedBound(double[] greatestGains) {
    double nats = timeSwitchedNats(greatestGains);
    double least = nats == 0 ? 0 : timeShares(nats, greatestGains).lowerBound();
    return Limits.provenBits(
        least > 0 ? nats * Math.max(1, cascade.budget() / least) : weakestAlone(greatestGains));
  }

  private double timeSwitchedNats(double[] gains) {
    double most = weakestAlone(gains);
    if (!(most > 0)) {
      return 0;
    }
    // Equal shares of time and power reach 1/K of what the weakest user has alone.
    double high = StrictMath.log(most);
    double low = high - StrictMath.log(gains.length);
    DoubleUnaryOperator excess =
        x -> StrictMath.log(timeShares(StrictMath.exp(x), gains).power() / cascade.budget());
    return StrictMath.exp(new SecantRoot().find(excess, low, low, high, TOLERANCE));
  }

  private double weakestAlone(double[] gains) {
    return StrictMath.log1p(cascade.budget() * Arrays.stream(gains).min().orElseThrow());
  }

  private TimeShares timeShares(double nats, double[] gains) {
    return new TimeShares(everyone(StrictMath.expm1(nats)), gains);
  }

  private double[] everyone(double value) {
    double[] values = new double[cascade.shape.users()];
    Arrays.fill(values, value);
    return values;
  }

  /** −ln γ. Its slope is that of ln P over the elasticity d ln P / d ln γ. */
  private static final class LogInverseSinr extends TargetFunction {
    /** The change of ln P from which the elasticity is taken. */
    private static final double PROBE = 1e-5;

    private final Cascade cascade;
    private final double[] targets;
    private final SecantRoot root = new SecantRoot();
    private final Matrix scratch;

    /** For many users it is several times as fast as a search for the root. */
    private final @Nullable SinrBalancing balancing;

    private double logSinr = Double.NaN;

    LogInverseSinr(Cascade cascade, double[] targets) {
      super(cascade.shape, targets);
      this.cascade = cascade;
      this.targets = targets;
      scratch = cascade.newChannels();
      balancing = shape.manyBeams() ? new SinrBalancing(shape.users(), shape.antennas()) : null;
    }

    @Override
    public double evaluate(
        Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
      double sinr = balancing == null ? 0 : balancing.sinr(h, cascade.budget(), precision, slope);
      if (sinr > 0) {
        logSinr = Logarithm.of(sinr);
        return -logSinr;
      }
      // Differences of powers must be exact, also where the caller only screens.
      Precision exact = Precision.smoothed(precision.smoothing());
      if (!balance(h, exact)) {
        return Double.POSITIVE_INFINITY;
      }
      double step = PROBE / root.slope();
      double below = excess(h, logSinr - step, exact, scratch);
      double excess = excess(h, logSinr, exact, slope);
      double elasticity = Math.max(1, (excess - below) / step);
      if (!Double.isFinite(excess + elasticity)) {
        return Double.POSITIVE_INFINITY;
      }
      slope.scale(StrictMath.exp(-excess) / cascade.budget() / elasticity);
      return excess / elasticity - logSinr;
    }

    @Override
    public Candidate complete(Coefficients surface, Matrix h, double[] variables) {
      Matrix beams = shape.newBeams();
      boolean balanced = balance(h, Precision.EXACT);
      // Where interference alone limits γ, rounding errors can put the root just out of reach.
      for (double retreat = 1e-12; balanced && retreat < 100; retreat *= 10) {
        Arrays.fill(targets, StrictMath.exp(logSinr - retreat));
        double ratio = beamforming.solve(h, beams) / cascade.budget();
        if (ratio < 1 + 1e-6) {
          return new Candidate(
              surface,
              beams.scale(1 / Math.sqrt(ratio)),
              beamforming.decodingOrder(),
              variables,
              cascade.budget(),
              1 / targets[0]);
        }
      }
      return Candidate.silent(surface, shape, variables);
    }

    @Override
    public void restart() {
      super.restart();
      if (balancing != null) {
        balancing.restart();
      }
      root.restart();
      logSinr = Double.NaN;
    }

    /** Finds the common target; false if some user is out of reach. */
    private boolean balance(Matrix h, Precision precision) {
      double inverseGains = 0;
      for (int k = 0; k < shape.users(); k++) {
        inverseGains = Math.max(inverseGains, 1 / Rows.energy(h, k));
      }
      // The weakest user alone does no better, but for what smoothing adds to its gain.
      double most = Math.min(StrictMath.log(2 * cascade.budget() / inverseGains), GREATEST_LOG);
      if (!(most > LEAST_LOG)) {
        return false;
      }
      double start = logSinr < most ? logSinr : Math.min(most, -StrictMath.log(shape.users()));
      logSinr = root.find(x -> excess(h, x, precision, scratch), start, LEAST_LOG, most, TOLERANCE);
      return logSinr > LEAST_LOG;
    }

    /** ln(P / budget). */
    private double excess(Matrix h, double logTarget, Precision precision, Matrix slope) {
      Arrays.fill(targets, StrictMath.exp(logTarget));
      return StrictMath.log(beamforming.power(h, precision, slope) / cascade.budget());
    }
  }
}
