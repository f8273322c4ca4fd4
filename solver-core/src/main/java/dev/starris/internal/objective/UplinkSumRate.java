package dev.starris.internal.objective;

import dev.starris.internal.beams.PowerControl;
import dev.starris.internal.beams.Precision;
import dev.starris.internal.cascade.Cascade;
import dev.starris.internal.linalg.ComplexCholesky;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import dev.starris.internal.linalg.Vectors;
import dev.starris.internal.optim.Logarithm;
import dev.starris.internal.optim.Ranking;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The weighted sum rate under SDMA, in the dual uplink, whose powers λ add up to the budget. The
 * variables are the direction of √λ. Let A have the rows √λ_k h_k, and E = (I + A A^H)⁻¹. Then user
 * k's rate is −ln E_kk, and the sum has the slope 2 E diag(ω_k / E_kk) E A in A.
 */
class UplinkSumRate extends SumRateFunction implements Admission {
  /** With so few users, every set of them gets a start. */
  private static final int FEW_USERS = 4;

  /** The variable of a user whom a start does not favour. At 0 it could never come back. */
  private static final double LEFT_OUT = 0.02;

  /** A start's variant k + 1 multiplies user k's variable by this. */
  private static final double LEAD = 4;

  /** A user with less than this share of the sum rate is not served at all. */
  private static final double NEGLIGIBLE = 1e-7;

  private final double[] amplitudes;
  private final double[] sinrs;
  private final Matrix scaled;
  private final Matrix adjoint;
  private final Matrix system;
  private final Matrix inverse;

  /** E A, whose rows are the MMSE receivers. */
  private final Matrix receivers;

  private final ComplexCholesky cholesky;
  private double sum;

  UplinkSumRate(Cascade cascade) {
    super(cascade);
    amplitudes = new double[users];
    sinrs = new double[users];
    scaled = cascade.newChannels();
    receivers = cascade.newChannels();
    adjoint = Matrix.complex(cascade.shape.antennas(), users);
    system = Matrix.complex(users, users);
    inverse = system.like();
    cholesky = new ComplexCholesky(users);
  }

  @Override
  public int variables() {
    return users;
  }

  @Override
  public void start(Focus focus, Matrix h, double[] variables) {
    double share = 1 / Math.sqrt(Integer.bitCount(focus.users()));
    Arrays.setAll(variables, k -> focus.favours(k) ? share : LEFT_OUT);
    if (focus.variant() > 0) {
      variables[focus.variant() - 1] *= LEAD;
    }
  }

  /** Every set of few users. Of many: each alone, and the sets next to the served one. */
  @Override
  public List<Focus> alternatives(double[] variables) {
    int served = served(variables);
    IntStream sets =
        users <= FEW_USERS
            ? IntStream.range(1, 1 << users)
            : IntStream.range(0, users).flatMap(k -> neighbours(served, k));
    return sets.filter(set -> set != 0).mapToObj(set -> new Focus(set, 0)).toList();
  }

  @Override
  public Optional<Admission> admission() {
    return Optional.of(this);
  }

  @Override
  public int served(double[] variables) {
    double threshold = LEFT_OUT * Vectors.norm(variables, users);
    return IntStream.range(0, users)
        .filter(k -> Math.abs(variables[k]) > threshold)
        .map(k -> 1 << k)
        .sum();
  }

  @Override
  public int weakest() {
    double[] rates = new double[users];
    Arrays.setAll(rates, k -> cascade.weights[k] * Logarithm.ofOnePlus(sinrs[k]));
    return Ranking.least(rates);
  }

  @Override
  public void exclude(int user, double[] variables) {
    variables[user] = 0;
  }

  /** The user alone, the served set with it added or dropped, and with it swapped for another. */
  private IntStream neighbours(int served, int user) {
    int changed = served ^ (1 << user);
    IntStream swaps =
        IntStream.range(0, user)
            .map(other -> changed ^ (1 << other))
            .filter(set -> Integer.bitCount(set) == Integer.bitCount(served));
    return IntStream.concat(IntStream.of(1 << user, changed), swaps);
  }

  @Override
  double rate(
      Matrix h, double[] variables, Precision precision, Matrix slope, double[] variableSlope) {
    double scale = Math.sqrt(cascade.budget()) / Vectors.norm(variables, users);
    scaled.set(h);
    for (int k = 0; k < users; k++) {
      amplitudes[k] = scale * variables[k];
      scaled.scaleRow(k, amplitudes[k]);
    }
    if (!cholesky.factor(system.setProduct(scaled, adjoint.setAdjoint(scaled)).addDiagonal(1))) {
      return 0;
    }
    cholesky.invert(inverse);
    receivers.setProduct(inverse, scaled);
    sum = 0;
    for (int k = 0; k < users; k++) {
      // This is 1 − E_kk without its cancellation at a low SNR.
      double signal = Math.max(0, Rows.innerRe(receivers, k, scaled, k));
      sinrs[k] = (inverse.re[k][k] < 0.5 ? 1 - inverse.re[k][k] : signal) / inverse.re[k][k];
      sum += cascade.weights[k] * Logarithm.ofOnePlus(sinrs[k]);
    }
    scaled.set(receivers);
    for (int k = 0; k < users; k++) {
      scaled.scaleRow(k, 2 * cascade.weights[k] / inverse.re[k][k]);
    }
    slope.setProduct(inverse, scaled);
    for (int k = 0; k < users; k++) {
      variableSlope[k] = Rows.innerRe(slope, k, h, k);
      slope.scaleRow(k, amplitudes[k]);
    }
    slopeOfDirection(variables, users, Math.sqrt(cascade.budget()), variableSlope);
    return sum;
  }

  /** The receivers become the beams, with the powers that give each user its uplink SINR. */
  @Override
  List<Integer> writeBeams(Matrix h, double[] variables, Matrix beams) {
    int[] served =
        IntStream.range(0, users)
            .filter(k -> cascade.weights[k] * sinrs[k] > NEGLIGIBLE * sum)
            .toArray();
    for (int k : served) {
      Rows.add(beams, k, 1, 0, receivers, k);
      Rows.normalize(beams, k);
    }
    Matrix received = Matrix.complex(served.length, served.length);
    for (int i = 0; i < served.length; i++) {
      for (int j = 0; j < served.length; j++) {
        received.set(
            i,
            j,
            Rows.innerRe(h, served[i], beams, served[j]),
            Rows.innerIm(h, served[i], beams, served[j]));
      }
    }
    // A hair below the uplink's SINRs, so that rounding cannot put them out of reach.
    PowerControl control =
        new PowerControl(Arrays.stream(served).mapToDouble(k -> sinrs[k] * (1 - 1e-10)).toArray());
    double[] powers =
        Arrays.stream(served).mapToDouble(k -> amplitudes[k] * amplitudes[k]).toArray();
    if (control.factor(received)) {
      control.downlink(powers);
    }
    for (int i = 0; i < served.length; i++) {
      beams.scaleRow(served[i], Math.sqrt(powers[i]));
    }
    return List.of();
  }
}
