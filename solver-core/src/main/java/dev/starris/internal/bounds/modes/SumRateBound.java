package dev.starris.internal.bounds.modes;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A bound on the weighted sum rate of receivers that may even cooperate, so it holds under every
 * access, and in the uplink.
 */
public final class SumRateBound {
  /** So many certificates make up a curve. Each is the tightest at a slightly different power. */
  private static final int KEPT = 3;

  private SumRateBound() {}

  /**
   * The most nats for each total power; +∞ where nothing is known.
   *
   * @param weights one for each antenna, not all 0
   * @param focus picks from such a curve the power at which it should be tight
   */
  public static DoubleUnaryOperator curve(
      Antennas receivers, double[] weights, ToDoubleFunction<DoubleUnaryOperator> focus) {
    int[] counted =
        Arrays.stream(Ascending.greatestFirst(weights)).filter(k -> weights[k] > 0).toArray();
    Antennas antennas = receivers.select(counted);
    if (antennas.rows().stream().allMatch(row -> row.paths().largestPart() == 0)) {
      return power -> 0;
    }
    double[] greatest =
        Arrays.stream(counted).limit(antennas.modes()).mapToDouble(k -> weights[k]).toArray();
    List<RateCurve> all =
        CertificateSearch.run(antennas, true, it -> needs(it, new RateCurve(it, greatest), focus))
            .stream()
            .map(certificate -> new RateCurve(certificate, greatest))
            .toList();
    if (all.isEmpty()) {
      return power -> Double.POSITIVE_INFINITY;
    }
    double wanted = focus.applyAsDouble(all.get(all.size() - 1)::at);
    double[] negated = all.stream().mapToDouble(curve -> -curve.at(wanted)).toArray();
    List<RateCurve> best =
        Arrays.stream(Ascending.greatestFirst(negated)).limit(KEPT).mapToObj(all::get).toList();
    return power -> best.stream().mapToDouble(curve -> curve.at(power)).min().orElseThrow();
  }

  private static double[][] needs(
      Certificate certificate, RateCurve curve, ToDoubleFunction<DoubleUnaryOperator> focus) {
    double[] amplitudes = curve.amplitudes(focus.applyAsDouble(curve::at));
    double[][] y = new double[certificate.d().length][certificate.c().length];
    for (int n = 0; n < amplitudes.length; n++) {
      y[n][n] = amplitudes[n];
    }
    return y;
  }
}
