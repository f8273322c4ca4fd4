package dev.starris.internal.bounds.modes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The best singular values for D or C, which must ascend as the channel's gains descend. */
final class Ascending {
  /** The least ratio of two of them. A smaller one would let rounding errors in. */
  static final double LEAST_RATIO = 1e-5;

  private Ascending() {}

  /**
   * The ascending x, with 1 as its last entry, that maximises (demand · x)² / Σ gain x². That is
   * demand / gain, with neighbours pooled wherever they would descend.
   */
  static double[] fit(double[] demand, double[] gains) {
    int size = gains.length;
    double[] wanted = new double[size];
    double[] offered = new double[size];
    int[] starts = new int[size + 1];
    int pools = 0;
    for (int n = 0; n < size; n++) {
      double want = Math.max(demand[n], 0);
      double offer = Math.max(gains[n], 1e-12 * gains[0]);
      while (pools > 0 && wanted[pools - 1] * offer >= want * offered[pools - 1]) {
        pools--;
        want += wanted[pools];
        offer += offered[pools];
      }
      wanted[pools] = want;
      offered[pools] = offer;
      starts[++pools] = n + 1;
    }
    double greatest = wanted[pools - 1] / offered[pools - 1];
    double[] x = new double[size];
    for (int pool = 0; pool < pools; pool++) {
      double ratio = wanted[pool] / offered[pool] / greatest;
      // Numbers that make no sense still give valid values.
      double value = ratio < 1 ? Math.max(ratio, LEAST_RATIO) : 1;
      Arrays.fill(x, starts[pool], starts[pool + 1], value);
    }
    return x;
  }

  /** The places of the values, that of the greatest first. */
  static int[] greatestFirst(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
