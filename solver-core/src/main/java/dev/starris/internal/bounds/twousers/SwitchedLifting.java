package dev.starris.internal.bounds.twousers;

import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/**
 * Paths that serve one side. A path whose side is decided is a unit vector n there. An undecided
 * one mixes both modes, so its two vectors are orthogonal: α n and ζ n⊥, for a second unit vector
 * (α, ζ). As no surface has both coefficients at once, the multiplier between the sides is free.
 */
final class SwitchedLifting implements Lifting {
  static final int UNDECIDED = -1;

  private final int[] sides;

  /** Takes each path's side, or {@link #UNDECIDED}. */
  SwitchedLifting(int[] sides) {
    this.sides = sides;
  }

  /** This lifting with one more path decided. It changes the vectors to suit. */
  SwitchedLifting deciding(int path, int side, double[] unit) {
    int[] decided = sides.clone();
    decided[path] = side;
    if (side == 1) {
      int i = PATH * path;
      double[] full = Arrays.copyOfRange(unit, i, i + PATH);
      double size = Math.sqrt(Vectors.energy(full, 6, 2)) + Double.MIN_NORMAL;
      setTurned(full[6] / size, full[7] / size, full, 0, unit, i);
    }
    return new SwitchedLifting(decided);
  }

  /** How far an undecided path is from either mode: β (1 − β). */
  double indecision(double[] unit, int path) {
    double share = Vectors.energy(unit, PATH * path + SIDE, 2);
    return sides[path] == UNDECIDED ? share * (1 - share) : 0;
  }

  @Override
  public int vectors() {
    return 2 * sides.length;
  }

  @Override
  public int width() {
    return SIDE;
  }

  @Override
  public void approximate(double[] mixture, double[] vectors) {
    for (int p = 0, i = 0; p < sides.length; p++, i += PATH) {
      boolean reflects = Vectors.energy(mixture, i + SIDE, SIDE) > Vectors.energy(mixture, i, SIDE);
      Arrays.fill(vectors, i, i + PATH, 0);
      vectors[i + (reflects ? 6 : 4)] = 1;
      if (sides[p] == UNDECIDED && reflects) {
        setTurned(-1, 0, mixture, i + SIDE, vectors, i);
      } else {
        System.arraycopy(mixture, i + SIDE * Math.max(sides[p], 0), vectors, i, SIDE);
      }
    }
  }

  @Override
  public void expand(double[] unit, double[] mixture) {
    for (int p = 0, i = 0; p < sides.length; p++, i += PATH) {
      if (sides[p] == UNDECIDED) {
        setScaled(unit[i + 4], unit[i + 5], unit, i, mixture, i);
        setTurned(unit[i + 6], unit[i + 7], unit, i, mixture, i + SIDE);
      } else {
        for (int j = 0; j < SIDE; j++) {
          mixture[i + SIDE * sides[p] + j] = unit[i + j];
          mixture[i + SIDE * (1 - sides[p]) + j] = 0;
        }
      }
    }
  }

  @Override
  public void pullBack(double[] unit, double[] slope, double[] gradient) {
    for (int p = 0, i = 0; p < sides.length; p++, i += PATH) {
      if (sides[p] != UNDECIDED) {
        for (int j = 0; j < SIDE; j++) {
          gradient[i + j] = slope[i + SIDE * sides[p] + j];
          gradient[i + SIDE + j] = 0;
        }
        continue;
      }
      setScaled(unit[i + 4], -unit[i + 5], slope, i, gradient, i);
      setTurned(-unit[i + 6], -unit[i + 7], slope, i + SIDE, gradient, i + SIDE);
      for (int j = i; j < i + SIDE; j++) {
        gradient[j] += gradient[j + SIDE];
      }
      gradient[i + 4] = innerRe(slope, i, unit, i);
      gradient[i + 5] = innerIm(slope, i, unit, i);
      int r = i + SIDE;
      gradient[i + 6] =
          -slope[r] * unit[i + 2]
              + slope[r + 1] * unit[i + 3]
              + slope[r + 2] * unit[i]
              - slope[r + 3] * unit[i + 1];
      gradient[i + 7] =
          -slope[r + 1] * unit[i + 2]
              - slope[r] * unit[i + 3]
              + slope[r + 3] * unit[i]
              + slope[r + 2] * unit[i + 1];
    }
  }

  /**
   * An undecided path's block has the eigenvalues √(p + q ± 2|x|), from its slopes' energies p and
   * q and their inner product x. It costs their mean.
   */
  @Override
  public double price(double[] unit, double[] slope, PathPrices prices) {
    double cost = 0;
    for (int p = 0, i = 0; p < sides.length; p++, i += PATH) {
      if (sides[p] != UNDECIDED) {
        double y = Math.sqrt(Vectors.energy(slope, i + SIDE * sides[p], SIDE)) + PathPrices.FLOOR;
        prices.set(p, sides[p] == 0 ? 1 / y : 0, sides[p] == 1 ? 1 / y : 0);
        cost += y;
        continue;
      }
      double re = innerRe(slope, i + SIDE, slope, i);
      double im = innerIm(slope, i + SIDE, slope, i);
      double cross = Math.sqrt(re * re + im * im);
      double energy = Vectors.energy(slope, i, PATH);
      double large = Math.sqrt(energy + 2 * cross) + PathPrices.FLOOR;
      double small = Math.sqrt(Math.max(energy - 2 * cross, 0)) + 1e-3 * large;
      double mean = (1 / large + 1 / small) / 2;
      double skew = cross > 0 ? (1 / large - 1 / small) / 2 / cross : 0;
      prices.set(p, mean, mean);
      prices.crossRe[p] = skew * re;
      prices.crossIm[p] = skew * im;
      cost += (large + small) / 2;
    }
    return cost;
  }

  /** target = (re + j·im) n. */
  private static void setScaled(
      double re, double im, double[] n, int from, double[] target, int to) {
    for (int j = 0; j < SIDE; j += 2) {
      target[to + j] = re * n[from + j] - im * n[from + j + 1];
      target[to + j + 1] = re * n[from + j + 1] + im * n[from + j];
    }
  }

  /** target = (re + j·im) n⊥, with n⊥ = (−conj n₂, conj n₁). */
  private static void setTurned(
      double re, double im, double[] n, int from, double[] target, int to) {
    target[to] = -re * n[from + 2] - im * n[from + 3];
    target[to + 1] = re * n[from + 3] - im * n[from + 2];
    target[to + 2] = re * n[from] + im * n[from + 1];
    target[to + 3] = im * n[from] - re * n[from + 1];
  }

  /** Re Σ a conj b. */
  private static double innerRe(double[] a, int i, double[] b, int j) {
    return a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2] + a[i + 3] * b[j + 3];
  }

  private static double innerIm(double[] a, int i, double[] b, int j) {
    return a[i + 1] * b[j] - a[i] * b[j + 1] + a[i + 3] * b[j + 2] - a[i + 2] * b[j + 3];
  }
}
