package dev.starris.internal.objective;

import dev.starris.internal.beams.PairGains;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.optim.Logarithm;
import java.util.List;

/**
 * The uplink's sum rate for two users, in closed form. With x = λ_0 a, y = λ_1 b and z = λ_0 λ_1 q
 * from {@link PairGains}, let D = (1 + x)(1 + y) − z. The rates are ln D/(1 + y) and ln D/(1 + x).
 */
final class TwoUserSumRate extends UplinkSumRate {
  private final PairGains gains = new PairGains();

  TwoUserSumRate(Cascade cascade) {
    super(cascade);
  }

  @Override
  double rate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
    double length = Math.sqrt(cascade.budget());
    double scale = length / Math.sqrt(variables[0] * variables[0] + variables[1] * variables[1]);
    double firstAmplitude = scale * variables[0];
    double secondAmplitude = scale * variables[1];
    double first = firstAmplitude * firstAmplitude;
    double second = secondAmplitude * secondAmplitude;
    gains.load(h);
    double x = first * gains.gain(0);
    double y = second * gains.gain(1);
    double z = first * second * gains.q();
    double apart = Math.max(0, x * y - z);
    double inverse = 1 / (1 + x + y + apart);
    double[] weights = cascade.weights;
    double byX = inverse * (weights[0] * (1 + y) + weights[1] * z / (1 + x));
    double byY = inverse * (weights[1] * (1 + x) + weights[0] * z / (1 + y));
    double byZ = -inverse * (weights[0] + weights[1]);
    gains.writeSlope(h, first * byX, second * byY, first * second * byZ, slope);
    variableSlope[0] = 2 * firstAmplitude * (gains.gain(0) * byX + second * gains.q() * byZ);
    variableSlope[1] = 2 * secondAmplitude * (gains.gain(1) * byY + first * gains.q() * byZ);
    slopeOfDirection(variables, 2, length, variableSlope);
    return weights[0] * Logarithm.ofOnePlus((x + apart) / (1 + y))
        + weights[1] * Logarithm.ofOnePlus((y + apart) / (1 + x));
  }

  /** The beams need the receivers, which only the general form finds. */
  @Override
  List<Integer> writeBeams(Matrix h, double[] variables, Matrix beams) {
    return super.rate(h, variables, Precision.EXACT, h.like(), new double[2]) > 0
        ? super.writeBeams(h, variables, beams)
        : List.of();
  }
}
