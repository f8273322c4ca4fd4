package dev.starris.internal.bounds.modes;

/**
 * The amplitude q(z) = √(z + θ z² / (1 − z)) that a mode needs to carry a load z. It is concave and
 * then convex, so the tangents from the one through the origin on make a convex polyline below it.
 */
final class LoadCost {
  private static final int PIECES = 150;

  /** How far the tangents go past the expected load, in ln(z / (1 − z)). */
  private static final double REACH = 10;

  private final double[] slopes = new double[PIECES];

  /** Where each piece ends. */
  private final double[] ends = new double[PIECES];

  /** The tangents cover the loads z whose z / (1 − z) is near {@code expectedOdds}. */
  LoadCost(double theta, double expectedOdds) {
    double spacing =
        (REACH + Math.max(0, StrictMath.log(expectedOdds * Math.sqrt(theta)))) / PIECES;
    double[] atOne = new double[PIECES];
    for (int i = 0; i < PIECES; i++) {
      double odds = StrictMath.exp(spacing * i) / Math.sqrt(theta);
      double q = Math.sqrt(odds * (1 + theta * odds) / (1 + odds));
      slopes[i] = (1 + theta * odds * (2 + odds)) / (2 * q);
      atOne[i] = q + slopes[i] / (1 + odds);
    }
    for (int i = 0; i < PIECES; i++) {
      // The margin lets each piece end late, which only lowers the polyline.
      ends[i] =
          i + 1 < PIECES
              ? 1 + 1e-12 - (atOne[i + 1] - atOne[i]) / (slopes[i + 1] - slopes[i])
              : Double.POSITIVE_INFINITY;
    }
  }

  /**
   * The amplitudes that minimise Σ price_n q(z_n), if for each j the first j modes carry at least
   * the first j loads. Each load in turn takes the cheapest pieces that are open to it.
   *
   * @param loads descending
   */
  double[] cheapest(double[] prices, double[] loads) {
    double[] amplitudes = new double[prices.length];
    double[] carried = new double[prices.length];
    int[] pieces = new int[prices.length];
    for (int j = 0; j < loads.length; j++) {
      double left = loads[j];
      while (left > 0) {
        int mode = 0;
        for (int n = 1; n <= j && n < prices.length; n++) {
          mode = prices[n] * slopes[pieces[n]] < prices[mode] * slopes[pieces[mode]] ? n : mode;
        }
        double room = Math.max(0, ends[pieces[mode]] - carried[mode]);
        double taken = Math.min(left, room);
        amplitudes[mode] += taken * slopes[pieces[mode]];
        carried[mode] += taken;
        pieces[mode] += room < left ? 1 : 0;
        left -= taken;
      }
    }
    return amplitudes;
  }
}
