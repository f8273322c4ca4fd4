package dev.starris.internal.optim;

/** A function with a gradient. */
@FunctionalInterface
public interface SmoothFunction {
  /** The value at x, with the gradient written out; +∞ outside the domain. */
  double evaluate(double[] x, double[] gradient);
}
