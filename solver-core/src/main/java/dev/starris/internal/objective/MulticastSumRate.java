package dev.starris.internal.objective;

import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * The weighted sum of the rates at which the users can decode one common beam. The variables are
 * that beam's direction, as pairs of a real and an imaginary part.
 */
final class MulticastSumRate extends SumRateFunction {
  private final Matrix beam;
  private final Matrix beamSlope;

  MulticastSumRate(Cascade cascade) {
    super(cascade);
    beam = cascade.shape.newBeams();
    beamSlope = beam.like();
  }

  @Override
  public int variables() {
    return 2 * beam.columns;
  }

  /** Adds up the favoured users' matched filters, each turned to agree with those before it. */
  @Override
  public void start(Focus focus, Matrix h, double[] variables) {
    beam.zero();
    for (int k = 0; k < users; k++) {
      double re = Rows.innerRe(beam, 0, h, k);
      double im = Rows.innerIm(beam, 0, h, k);
      Rows.add(beamSlope.zero(), 0, re == 0 && im == 0 ? 1 : re, im, h, k);
      Rows.normalize(beamSlope, 0);
      beam.add(focus.favours(k) ? 1 : 0.1, beamSlope);
    }
    Rows.normalize(beam, 0);
    Arrays.setAll(variables, i -> (i % 2 == 0 ? beam.re : beam.im)[0][i / 2]);
  }

  @Override
  double rate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
    double length = Math.sqrt(cascade.budget());
    double scale = length / Vectors.norm(variables, variables.length);
    for (int n = 0; n < beam.columns; n++) {
      beam.set(0, n, scale * variables[2 * n], scale * variables[2 * n + 1]);
    }
    slope.zero();
    beamSlope.zero();
    double sum = 0;
    for (int k = 0; k < users; k++) {
      double re = Rows.innerRe(h, k, beam, 0);
      double im = Rows.innerIm(h, k, beam, 0);
      double snr = re * re + im * im;
      sum += cascade.weights[k] * StrictMath.log1p(snr);
      double weight = 2 * cascade.weights[k] / (1 + snr);
      Rows.add(slope, k, weight * re, weight * im, beam, 0);
      Rows.add(beamSlope, 0, weight * re, -weight * im, h, k);
    }
    for (int n = 0; n < beam.columns; n++) {
      variableSlope[2 * n] = beamSlope.re[0][n];
      variableSlope[2 * n + 1] = beamSlope.im[0][n];
    }
    slopeOfDirection(variables, variables.length, length, variableSlope);
    return sum;
  }

  @Override
  List<Integer> writeBeams(Matrix h, double[] variables, Matrix beams) {
    beams.set(beam);
    return List.of();
  }
}
