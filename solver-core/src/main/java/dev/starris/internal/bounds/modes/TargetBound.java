package dev.starris.internal.bounds.modes;

import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;
import java.util.function.Function;

/**
 * A bound on the power that unicast under SDMA needs for its targets, to users with one antenna. A
 * target γ is a load of γ / (1 + γ), which the channel's modes must carry at a {@link LoadCost}.
 */
public final class TargetBound {
  /** A higher target counts as this one, as its load could not be told from 1. */
  private static final double MAX_TARGET = 1e7;

  /** Each user beyond the number of antennas weakens the bound by about 1 / θ. */
  private static final double THETA_PER_SPARE_USER = 1000;

  private final Antennas antennas;
  private final double[] loads;
  private final LoadCost cost;

  /** Any θ is valid. It is best where modes that share the load evenly just find q convex. */
  private TargetBound(Antennas plain, double[] loads, double spare, double boldness) {
    double theta = boldness * spare * spare + THETA_PER_SPARE_USER * (loads.length - plain.modes());
    this.loads = loads;
    cost = new LoadCost(theta, 1 / spare);
    antennas = plain.scaled(Arrays.stream(loads).map(z -> Math.sqrt(1 - z + theta * z)).toArray());
  }

  /** The bound; 0 if none is known. */
  public static double leastPower(Antennas antennas, double[] targets) {
    double[] loads =
        Arrays.stream(targets).map(t -> Math.min(t, MAX_TARGET)).map(t -> t / (1 + t)).toArray();
    double spare = antennas.modes() / Arrays.stream(loads).sum() - 1;
    if (!(spare > 1e-8 && spare < 1e4)) {
      return 0;
    }
    // Each search tries its own θ, as the best differs between channels.
    TargetBound first = new TargetBound(antennas, loads, spare, 6);
    TargetBound second = new TargetBound(antennas, loads, spare, 2);
    return Math.max(first.best(true, first::mixed), second.best(false, second::separate));
  }

  /** Each certificate proves √(s P) ≥ d Y c. */
  private double best(boolean mixes, Function<Certificate, double[][]> needs) {
    double best = 0;
    for (Certificate found : CertificateSearch.run(antennas, mixes, needs)) {
      double[] needed = CertificateSearch.ofRows(needs.apply(found), found.c());
      double root = Vectors.dot(found.d(), needed, needed.length);
      best = Math.max(best, root * root / found.s());
    }
    return best;
  }

  /** For any D: a mode's price is the convolution of c with the steps of d. */
  private double[][] mixed(Certificate certificate) {
    double[] d = certificate.d();
    int modes = antennas.modes();
    double[] prices = new double[modes];
    for (int i = 0; i < modes; i++) {
      for (int m = 0; i + m < modes; m++) {
        prices[i + m] += (d[i] - (i > 0 ? d[i - 1] : 0)) * certificate.c()[m];
      }
    }
    double[] q = Arrays.copyOf(cost.cheapest(prices, descending(loads)), modes + 1);
    double[][] y = new double[d.length][antennas.columns()];
    for (int i = 0; i < modes; i++) {
      for (int m = 0; i + m < modes; m++) {
        y[i][m] = q[i + m] - q[i + m + 1];
      }
    }
    return y;
  }

  /** For a diagonal D: the users with the greatest d need no more alone than among the others. */
  private double[][] separate(Certificate certificate) {
    int[] order = Ascending.greatestFirst(certificate.d());
    double[][] y = new double[order.length][antennas.columns()];
    double[] before = {};
    for (int j = 1; j <= order.length; j++) {
      double[] own = Arrays.stream(order, 0, j).mapToDouble(k -> loads[k]).toArray();
      double[] prices = Arrays.copyOf(certificate.c(), Math.min(j, antennas.modes()));
      double[] q = cost.cheapest(prices, descending(own));
      for (int n = 0; n < q.length; n++) {
        y[order[j - 1]][n] = q[n] - (n < before.length ? before[n] : 0);
      }
      before = q;
    }
    return y;
  }

  private static double[] descending(double[] values) {
    return Arrays.stream(values).map(x -> -x).sorted().map(x -> -x).toArray();
  }
}
