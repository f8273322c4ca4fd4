package dev.starris.internal.sdp.interior;

import java.util.Arrays;

/**
 * Powers of two, which round nothing, for each row and each index. After the geometric scaling, the
 * mean squares of rows and indices are balanced (Sinkhorn's iteration): that sees inside the
 * blocks, and tiny entries cannot mislead it. Last, each A_i, the cost and b get a norm near 1.
 */
final class Equilibration {
  private static final int MAX_SWEEPS = 30;
  private static final double SETTLED = 1.2;

  /** Keeps squares and their sums finite and above 0. */
  private static final double WIDEST = 1e100;

  final int[] rowExponents;
  final int[] indexExponents;

  private final EntryList entries;
  private final double[] squares;

  Equilibration(EntryList entries, Components components) {
    this.entries = entries;
    GeometricScaling geometric = new GeometricScaling(entries, components);
    rowExponents = new int[entries.costRow + 1];
    indexExponents = new int[entries.rightSideIndex + 1];
    Arrays.setAll(rowExponents, i -> (int) Math.round(geometric.rowExponents[i]));
    Arrays.setAll(
        indexExponents, p -> (int) Math.round(geometric.groupExponents[components.group[p]] / 2));
    squares = new double[entries.count];
    balance();
    normalize();
  }

  /** The power of two that multiplies an entry. */
  int exponent(int entry) {
    return rowExponents[entries.rows[entry]]
        + indexExponents[entries.firsts[entry]]
        + indexExponents[entries.seconds[entry]];
  }

  private void balance() {
    updateSquares();
    double[] rowFactors = ones(rowExponents.length);
    double[] indexFactors = ones(indexExponents.length);
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      double[] rowMeans =
          meanSquares(rowFactors, indexFactors, entries.rows, entries.rows, rowFactors.length);
      Arrays.setAll(rowFactors, i -> rowFactors[i] / rowMeans[i]);
      double[] means =
          meanSquares(
              rowFactors, indexFactors, entries.firsts, entries.seconds, indexFactors.length);
      Arrays.setAll(indexFactors, p -> indexFactors[p] / Math.sqrt(means[p]));
      if (Arrays.stream(means).allMatch(mean -> mean < SETTLED && mean > 1 / SETTLED)) {
        break;
      }
    }
    // Relative to the first index, so that indices which are alike round alike.
    Arrays.setAll(
        indexExponents, p -> indexExponents[p] + halfExponent(indexFactors[p] / indexFactors[0]));
    Arrays.setAll(rowExponents, i -> rowExponents[i] + halfExponent(rowFactors[i]));
  }

  private double[] meanSquares(
      double[] rowFactors, double[] indexFactors, int[] owners, int[] secondOwners, int size) {
    double[] sums = new double[size];
    int[] counts = new int[size];
    for (int e = 0; e < entries.count; e++) {
      double square =
          squares[e]
              * rowFactors[entries.rows[e]]
              * indexFactors[entries.firsts[e]]
              * indexFactors[entries.seconds[e]];
      sums[owners[e]] += square;
      sums[secondOwners[e]] += square;
      counts[owners[e]]++;
      counts[secondOwners[e]]++;
    }
    Arrays.setAll(sums, i -> sums[i] > 0 ? sums[i] / counts[i] : 1);
    return sums;
  }

  private void normalize() {
    updateSquares();
    double[] sums = new double[rowExponents.length];
    for (int e = 0; e < entries.count; e++) {
      if (entries.firsts[e] != entries.rightSideIndex) {
        sums[entries.rows[e]] +=
            entries.firsts[e] == entries.seconds[e] ? squares[e] : 2 * squares[e];
      }
    }
    Arrays.setAll(rowExponents, i -> rowExponents[i] - (sums[i] > 0 ? halfExponent(sums[i]) : 0));
    updateSquares();
    double largest = 0;
    for (int e = 0; e < entries.count; e++) {
      if (entries.firsts[e] == entries.rightSideIndex) {
        largest = Math.max(largest, squares[e]);
      }
    }
    indexExponents[entries.rightSideIndex] -= largest > 0 ? halfExponent(Math.sqrt(largest)) : 0;
  }

  private void updateSquares() {
    for (int e = 0; e < entries.count; e++) {
      double magnitude = Math.scalb(entries.magnitude(e), exponent(e));
      double bounded = Math.min(Math.max(magnitude, 1 / WIDEST), WIDEST);
      squares[e] = bounded * bounded;
    }
  }

  /** The exponent of the power of two nearest to the square root. */
  private static int halfExponent(double square) {
    return Math.floorDiv(Math.getExponent(square) + 1, 2);
  }

  private static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }
}
