package dev.starris.internal.linalg;

/**
 * The loops with which {@link Matrix} forms an adjoint or makes itself Hermitian. Each moves
 * entries across the diagonal with a sign: 1 for real parts and −1 for imaginary ones.
 */
final class Transposes {
  private Transposes() {}

  /** target = sign · source^T, four rows at once so that each visit to a source row pays. */
  static void copy(double sign, double[][] source, double[][] target, int rows, int columns) {
    int i = 0;
    for (; i + 3 < rows; i += 4) {
      double[] first = target[i];
      double[] second = target[i + 1];
      double[] third = target[i + 2];
      double[] fourth = target[i + 3];
      for (int j = 0; j < columns; j++) {
        double[] row = source[j];
        first[j] = sign * row[i];
        second[j] = sign * row[i + 1];
        third[j] = sign * row[i + 2];
        fourth[j] = sign * row[i + 3];
      }
    }
    for (; i < rows; i++) {
      double[] row = target[i];
      for (int j = 0; j < columns; j++) {
        row[j] = sign * source[j][i];
      }
    }
  }

  /** a = (a + sign · a^T) / 2. */
  static void average(double sign, double[][] a, int n) {
    for (int i = 0; i < n; i++) {
      double[] row = a[i];
      for (int j = 0; j <= i; j++) {
        double mean = 0.5 * (row[j] + sign * a[j][i]);
        a[j][i] = sign * mean;
        row[j] = mean;
      }
    }
  }

  /** The same, from the lower triangle alone. */
  static void mirror(double sign, double[][] a, int n) {
    for (int i = 0; i < n; i++) {
      double[] row = a[i];
      row[i] = sign > 0 ? row[i] : 0;
      for (int j = i + 1; j < n; j++) {
        row[j] = sign * a[j][i];
      }
    }
  }
}
