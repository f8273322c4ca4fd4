package dev.starris.internal.bounds.twousers;

/**
 * The inverse of multipliers Y, which have a 2×2 block for each path: a row for each side. A side
 * that the path does not reach has 0.
 */
final class PathPrices {
  /** Keeps Y definite where a path has no slope. Slopes are of order 1 over the number of paths. */
  static final double FLOOR = 1e-12;

  final double[] first;
  final double[] second;
  final double[] crossRe;
  final double[] crossIm;

  PathPrices(int paths) {
    first = new double[paths];
    second = new double[paths];
    crossRe = new double[paths];
    crossIm = new double[paths];
  }

  void set(int path, double firstInverse, double secondInverse) {
    first[path] = firstInverse;
    second[path] = secondInverse;
    crossRe[path] = 0;
    crossIm[path] = 0;
  }
}
