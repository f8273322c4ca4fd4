package dev.starris.internal.objective;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Candidate;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.cascade.Coefficients;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.optim.Logarithm;
import java.util.List;

/** The base of the functions whose value is −ln of a weighted sum rate. */
abstract class SumRateFunction implements ObjectiveFunction {
  final Cascade cascade;
  final int users;

  SumRateFunction(Cascade cascade) {
    this.cascade = cascade;
    users = cascade.shape.users();
  }

  /** The weighted sum rate in nats, with its slopes. */
  abstract double rate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope);

  /**
   * Writes beams, of any common scale, for the last rate. They are then scaled to the budget.
   *
   * @return the decoding order, if there is one
   */
  abstract List<Integer> writeBeams(Matrix h, double[] variables, Matrix beams);

  @Override
  public final double evaluate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
    double rate = rate(h, variables, precision, slope, variableSlope);
    if (!(rate > 0 && rate < Double.POSITIVE_INFINITY)) {
      return Double.POSITIVE_INFINITY;
    }
    slope.scale(-1 / rate);
    for (int i = 0; i < variableSlope.length; i++) {
      variableSlope[i] /= -rate;
    }
    return -Logarithm.of(rate);
  }

  @Override
  public final Candidate complete(Coefficients surface, Matrix h, double[] variables) {
    double rate = rate(h, variables, Precision.EXACT, h.like(), new double[variables.length]);
    Matrix beams = cascade.shape.newBeams();
    List<Integer> order = rate > 0 ? writeBeams(h, variables, beams) : List.of();
    double power = beams.dot(beams);
    if (!(power > 0 && power < Double.POSITIVE_INFINITY)) {
      return Candidate.silent(surface, cascade.shape, variables);
    }
    beams.scale(Math.sqrt(cascade.budget() / power));
    return new Candidate(surface, beams, order, variables, cascade.budget(), 1 / rate);
  }

  @Override
  public List<Focus> alternatives(double[] variables) {
    return Focus.singles(users);
  }

  /**
   * Only the direction of the first {@code count} variables matters. This turns a slope in the
   * vector of the given length into one in the variables themselves.
   */
  static void slopeOfDirection(double[] variables, int count, double length, double[] slope) {
    double square = 0;
    double radial = 0;
    for (int i = 0; i < count; i++) {
      square += variables[i] * variables[i];
      radial += variables[i] * slope[i];
    }
    double scale = length / Math.sqrt(square);
    for (int i = 0; i < count; i++) {
      slope[i] = scale * (slope[i] - radial / square * variables[i]);
    }
  }
}
