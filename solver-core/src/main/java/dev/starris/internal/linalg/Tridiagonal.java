package dev.starris.internal.linalg;

/**
 * A real symmetric tridiagonal matrix of norm about 1, and its eigenvalues by QL iterations with
 * implicit Wilkinson shifts (Golub and Van Loan, Matrix Computations, section 8.3).
 */
final class Tridiagonal {
  private static final int MAX_SWEEPS = 60;
  private static final double EPSILON = Math.ulp(1.0) / 2;
  private static final double NEGLIGIBLE_SQUARE = 1e-280;

  final double[] diagonal;

  /** Entry i joins rows i and i + 1. */
  final double[] offDiagonal;

  private final int n;
  private final double[] cosines;
  private final double[] sines;

  Tridiagonal(int n) {
    this.n = n;
    diagonal = new double[n];
    offDiagonal = new double[n];
    cosines = new double[n];
    sines = new double[n];
  }

  /**
   * Leaves the eigenvalues on the diagonal, and applies the rotations to the rows, if there are
   * any.
   *
   * @return false if an entry is not finite
   */
  boolean diagonalize(double[][] rows) {
    for (int first = 0; first < n - 1; first++) {
      for (int sweeps = 0; !splitsAfter(first); sweeps++) {
        if (sweeps == MAX_SWEEPS) {
          return false;
        }
        int last = first + 1;
        while (last < n - 1 && !splitsAfter(last)) {
          last++;
        }
        int reached = sweep(first, last);
        if (rows.length > 0) {
          Kernels.BEST.rotateRows(rows, cosines, sines, reached, last, n);
        }
      }
    }
    return Double.isFinite(Vectors.dot(diagonal, diagonal, n));
  }

  /** In a cluster, a shift cannot resolve less than the rounding of the diagonal. */
  private boolean splitsAfter(int i) {
    return Math.abs(offDiagonal[i])
        <= EPSILON * (1 + Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]));
  }

  /**
   * Chases the bulge from the block's last row towards its first, and returns the row it reached.
   * Each rotation waits for the one before, so the formulas keep the square root off that chain.
   */
  private int sweep(int first, int last) {
    double[] d = diagonal;
    double[] e = offDiagonal;
    double half = 0.5 * (d[first + 1] - d[first]);
    double corner = e[first] * e[first];
    double shift =
        d[first] - corner / (half + Math.copySign(Math.sqrt(half * half + corner), half));
    double pivot = d[last] - shift;
    double sin = 1;
    double cos = 1;
    double moved = 0;
    double previousSquare = 1;
    double inverseSquare = 1;
    for (int i = last - 1; i >= first; i--) {
      double bulge = sin * e[i];
      double kept = cos * e[i];
      double square = previousSquare * (e[i] * e[i]) * inverseSquare + pivot * pivot;
      if (square < NEGLIGIBLE_SQUARE) {
        d[i + 1] -= moved;
        e[i + 1] = 0;
        e[last] = 0;
        return i + 1;
      }
      inverseSquare = 1 / square;
      double radius = Math.sqrt(square);
      double lower = d[i + 1] - moved;
      double mixed = (d[i] - lower) * bulge + 2 * pivot * kept;
      sin = bulge * inverseSquare * radius;
      cos = pivot * inverseSquare * radius;
      moved = bulge * inverseSquare * mixed;
      pivot = pivot * inverseSquare * mixed - kept;
      previousSquare = bulge * bulge;
      d[i + 1] = lower + moved;
      e[i + 1] = radius;
      cosines[i] = cos;
      sines[i] = sin;
    }
    d[first] -= moved;
    e[first] = pivot;
    e[last] = 0;
    return first;
  }
}
