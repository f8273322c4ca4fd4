package dev.starris.internal.sdp.interior;

import java.util.Arrays;

/**
 * A power of two for each row and each group, such that the sizes of the matrices A_ib, C_b and the
 * b_i come closest to 1 in the least squares of their logarithms (Curtis and Reid, IMA J. Appl.
 * Math. 10(1), 1972). The result does not depend on the units of rows, blocks and objective.
 */
final class GeometricScaling {
  private static final int MAX_SWEEPS = 500;
  private static final double SETTLED = 0.01;

  /**
   * A size more than this many bits below 1 pulls no harder: it may be noise, or a decaying tail.
   */
  private static final double TINY = 2;

  final double[] rowExponents;
  final double[] groupExponents;

  private final int[] rows;
  private final int[] groups;
  private final double[] sizes;
  private int count;

  GeometricScaling(EntryList entries, Components components) {
    rowExponents = new double[entries.costRow + 1];
    groupExponents = new double[components.group.length];
    rows = new int[entries.count];
    groups = new int[entries.count];
    sizes = new double[entries.count];
    collectSizes(entries, components);
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      if (centre(rows, rowExponents) + centre(groups, groupExponents) < SETTLED) {
        break;
      }
    }
  }

  /**
   * The entries of one row in one declared block are adjacent, so a group's last term is enough.
   */
  private void collectSizes(EntryList entries, Components components) {
    int[] lastTerm = new int[groupExponents.length];
    Arrays.fill(lastTerm, -1);
    for (int e = 0; e < entries.count; e++) {
      int group = components.group[entries.firsts[e]];
      if (lastTerm[group] < 0 || rows[lastTerm[group]] != entries.rows[e]) {
        lastTerm[group] = count;
        rows[count] = entries.rows[e];
        groups[count] = group;
        sizes[count++] = Double.NEGATIVE_INFINITY;
      }
      sizes[lastTerm[group]] =
          Math.max(sizes[lastTerm[group]], Math.getExponent(entries.magnitude(e)));
    }
  }

  /** Moves each owner's mean logarithm to 0, and returns the largest move. */
  private double centre(int[] owners, double[] exponents) {
    double[] sums = new double[exponents.length];
    double[] weights = new double[exponents.length];
    for (int t = 0; t < count; t++) {
      double size = sizes[t] + rowExponents[rows[t]] + groupExponents[groups[t]];
      double weight = size < -TINY ? -TINY / size : 1;
      sums[owners[t]] += weight * size;
      weights[owners[t]] += weight;
    }
    double largest = 0;
    for (int i = 0; i < exponents.length; i++) {
      double move = weights[i] == 0 ? 0 : sums[i] / weights[i];
      exponents[i] -= move;
      largest = Math.max(largest, Math.abs(move));
    }
    return largest;
  }
}
