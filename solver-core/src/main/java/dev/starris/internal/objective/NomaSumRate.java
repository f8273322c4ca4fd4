package dev.starris.internal.objective;

import dev.starris.internal.beams.CommonBeam;
import dev.starris.internal.beams.NomaBeams;
import dev.starris.internal.beams.PairGains;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Vectors;
import java.util.List;

/**
 * The weighted sum rate of two NOMA users and several antennas. Three variables divide the budget's
 * amplitude: the strong user's beam has the part z along its channel and c away from the weak user,
 * and the weak user's {@link CommonBeam} has the length r. The fourth names the strong user, and
 * has no slope.
 */
final class NomaSumRate extends SumRateFunction {
  private static final int ALONG = 0;
  private static final int AWAY = 1;
  private static final int WEAK = 2;
  private static final int STRONG_USER = 3;

  /** Keeps the sine from 0. */
  private static final double LEAST_SMOOTHING = 1e-12;

  /** Stands in for the SNR of a user whom nothing reaches. */
  private static final double LEAST_SNR = 1e-100;

  private final PairGains gains = new PairGains();
  private final CommonBeam common = new CommonBeam();

  NomaSumRate(Cascade cascade) {
    super(cascade);
  }

  @Override
  public int variables() {
    return STRONG_USER + 1;
  }

  @Override
  public boolean hasKinks() {
    return true;
  }

  /** A focus's variant is the strong user. */
  @Override
  public List<Focus> alternatives(double[] variables) {
    return List.of(new Focus(1, 0), new Focus(2, 1), new Focus(3, 0), new Focus(3, 1));
  }

  @Override
  public void start(Focus focus, Matrix h, double[] variables) {
    boolean both = focus.favours(1 - focus.variant());
    variables[ALONG] = both ? 0.5 : 1;
    variables[AWAY] = both ? 0.2 : 0;
    variables[WEAK] = both ? 0.8 : 0.02;
    variables[STRONG_USER] = focus.variant();
  }

  @Override
  double rate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
    int strong = (int) variables[STRONG_USER];
    double length = Vectors.norm(variables, STRONG_USER);
    double z = variables[ALONG] / length;
    double c = variables[AWAY] / length;
    double r = variables[WEAK] / length;
    gains.load(h);
    double strongNoise = 1 / Math.max(cascade.budget() * gains.gain(strong), LEAST_SNR);
    double weakNoise = 1 / Math.max(cascade.budget() * gains.gain(1 - strong), LEAST_SNR);
    double cosine = gains.cosine() / (1 + Math.max(precision.smoothing(), LEAST_SMOOTHING));
    double sine = Math.sqrt((1 - cosine) * (1 + cosine));
    double leak = cosine * z - sine * c;
    double x = Math.sqrt(strongNoise + z * z);
    double y = Math.sqrt(weakNoise + leak * leak);
    double cost = common.power(x, y, cosine);
    double strongWeight = cascade.weights[strong];
    double weakWeight = cascade.weights[1 - strong];

    double byCost = -weakWeight * r * r / (cost * (cost + r * r));
    double byXSquared = byCost * common.byX() / (2 * x);
    double byYSquared = byCost * common.byY() / (2 * y);
    double byLeak = 2 * leak * byYSquared;
    variableSlope[ALONG] = 2 * z * (strongWeight / (x * x) + byXSquared) + cosine * byLeak;
    variableSlope[AWAY] = -sine * byLeak;
    variableSlope[WEAK] = 2 * weakWeight * r / (cost + r * r);
    variableSlope[STRONG_USER] = 0;
    slopeOfDirection(variables, STRONG_USER, 1, variableSlope);
    double byLogStrong = strongWeight * z * z / (x * x) - strongNoise * byXSquared;
    double byLogWeak = -weakNoise * byYSquared;
    gains.writeLogSlope(
        h,
        strong == 0 ? byLogStrong : byLogWeak,
        strong == 0 ? byLogWeak : byLogStrong,
        cosine * (byCost * common.byCosine() + byLeak * (z + cosine / sine * c)),
        slope);
    return strongWeight * StrictMath.log1p(z * z / strongNoise)
        + weakWeight * StrictMath.log1p(r * r / cost);
  }

  @Override
  List<Integer> writeBeams(Matrix h, double[] variables, Matrix beams) {
    int strong = (int) variables[STRONG_USER];
    double scale = Math.sqrt(cascade.budget()) / Vectors.norm(variables, STRONG_USER);
    NomaBeams builder = new NomaBeams(h, strong, beams);
    builder.setStrong(scale * variables[ALONG], scale * variables[AWAY]);
    beams.scaleRow(1 - strong, scale * variables[WEAK] / Math.sqrt(builder.setWeak()));
    return List.of(1 - strong, strong);
  }
}
