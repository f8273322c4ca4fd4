package dev.starris.internal.beams;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.optim.SecantRoot;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * NOMA for two users and several antennas, in the better of the two decoding orders.
 *
 * <p>The strong user's beam needs the part z = √(γ_s / a_s) along its channel. It may also turn
 * away from the weak user, who then hears it with the amplitude u ≤ ρz, at the cost (ρz − u)² / σ².
 * The weak user's beam is a {@link CommonBeam} with x² = γ_w (1 / a_s + z²) and y² = γ_w (1 / a_w +
 * u²). The sum is convex in u.
 */
final class TwoUserNoma implements Beamforming {
  /** Keeps σ from 0. */
  private static final double LEAST_SMOOTHING = 1e-12;

  private final double[] targets;
  private final PairGains gains = new PairGains();
  private final Order[] orders = {new Order(0), new Order(1)};
  private Order best = orders[0];

  TwoUserNoma(double[] targets) {
    this.targets = targets;
  }

  @Override
  public double power(Matrix h, Precision precision, Matrix slope) {
    double power = chooseOrder(h, precision.smoothing());
    if (power < Double.POSITIVE_INFINITY) {
      gains.writeLogSlope(h, best.byLogGain[0], best.byLogGain[1], best.byLogCosine, slope);
    }
    return power;
  }

  @Override
  public double solve(Matrix h, Matrix beams) {
    if (chooseOrder(h, 0) == Double.POSITIVE_INFINITY) {
      return Double.POSITIVE_INFINITY;
    }
    NomaBeams builder = new NomaBeams(h, best.strong, beams);
    builder.setStrong(best.along, best.away);
    builder.setWeak();
    beams.scaleRow(1 - best.strong, Math.sqrt(targets[1 - best.strong]));
    return beams.dot(beams);
  }

  @Override
  public List<Integer> decodingOrder() {
    return List.of(1 - best.strong, best.strong);
  }

  private double chooseOrder(Matrix h, double smoothing) {
    gains.load(h);
    if (!(gains.gain(0) > 0 && gains.gain(1) > 0)) {
      return Double.POSITIVE_INFINITY;
    }
    double cosine = gains.cosine() / (1 + Math.max(smoothing, LEAST_SMOOTHING));
    double first = orders[0].power(cosine);
    double second = orders[1].power(cosine);
    best = orders[second < first ? 1 : 0];
    return Math.min(first, second);
  }

  /** The best beams with one user as the strong one. */
  private final class Order {
    final int strong;
    final double[] byLogGain = new double[2];
    double byLogCosine;
    double along;
    double away;
    private final CommonBeam common = new CommonBeam();
    private final SecantRoot root = new SecantRoot();

    Order(int strong) {
      this.strong = strong;
    }

    double power(double cosine) {
      double target = targets[1 - strong];
      double noise = 1 / gains.gain(1 - strong);
      double squaredSine = (1 - cosine) * (1 + cosine);
      along = Math.sqrt(targets[strong] / gains.gain(strong));
      double x = Math.sqrt(target * (1 + targets[strong]) / gains.gain(strong));
      double most = cosine * along;
      DoubleUnaryOperator weakNeed = u -> Math.sqrt(target * (noise + u * u));
      // What the common beam pays for a unit of u².
      DoubleUnaryOperator price =
          u -> {
            double y = weakNeed.applyAsDouble(u);
            common.power(x, y, cosine);
            return target * common.byY() / (2 * y);
          };
      root.restart();
      double leak =
          root.find(
              u -> u * (1 + squaredSine * price.applyAsDouble(u)) - most,
              most,
              most / (1 + squaredSine * target),
              most,
              1e-13 * most);
      double leakPrice = price.applyAsDouble(leak);
      away = Math.sqrt(squaredSine) * leakPrice * leak;
      double byMost = 2 * leakPrice * leak;
      double power =
          along * along + away * away + common.power(x, weakNeed.applyAsDouble(leak), cosine);
      byLogGain[strong] = -along * along - (most * byMost + x * common.byX()) / 2;
      byLogGain[1 - strong] = -leakPrice * noise;
      byLogCosine = most * byMost + cosine * (cosine * byMost * byMost / 2 + common.byCosine());
      return power;
    }
  }
}
