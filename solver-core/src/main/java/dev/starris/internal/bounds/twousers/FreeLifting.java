package dev.starris.internal.bounds.twousers;

import dev.starris.internal.linalg.Vectors;

/**
 * Energy splitting: a path's eight reals are any unit vector. A direct link needs no rule of its
 * own, as its other side has no channel to gain from.
 */
record FreeLifting(int vectors) implements Lifting {
  @Override
  public int width() {
    return PATH;
  }

  @Override
  public void approximate(double[] mixture, double[] numbers) {
    System.arraycopy(mixture, 0, numbers, 0, PATH * vectors);
  }

  @Override
  public void expand(double[] unit, double[] mixture) {
    approximate(unit, mixture);
  }

  @Override
  public void pullBack(double[] unit, double[] slope, double[] gradient) {
    approximate(slope, gradient);
  }

  @Override
  public double price(double[] unit, double[] slope, PathPrices prices) {
    double cost = 0;
    for (int p = 0; p < vectors; p++) {
      double y = Math.sqrt(Vectors.energy(slope, PATH * p, PATH)) + PathPrices.FLOOR;
      prices.set(p, 1 / y, 1 / y);
      cost += y;
    }
    return cost;
  }
}
