package dev.starris.internal.optim;

/** What {@link Lbfgs} descends: a smooth function on a set that need not be flat. */
@FunctionalInterface
interface Landscape {
  /**
   * Moves x onto the set, and returns the value there; +∞ outside the domain.
   *
   * @param gradient is written, along the set
   * @param softness is written: for each variable, a guess at the inverse of its curvature
   */
  double visit(double[] x, double[] gradient, double[] softness);
}
