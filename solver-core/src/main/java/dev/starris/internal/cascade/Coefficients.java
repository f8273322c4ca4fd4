package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Vectors;
import java.util.Arrays;

/**
 * A complex number for each side and element: a surface's setting, or a slope with respect to it.
 */
public final class Coefficients {
  /** By side: each element's real part, then its imaginary part. */
  public final double[][] sides;

  public Coefficients(int elements) {
    sides = new double[Shape.SIDES][2 * elements];
  }

  public double re(int side, int element) {
    return sides[side][2 * element];
  }

  public double im(int side, int element) {
    return sides[side][2 * element + 1];
  }

  /** The squared magnitude. */
  public double energy(int side, int element) {
    return re(side, element) * re(side, element) + im(side, element) * im(side, element);
  }

  public void set(int side, int element, double re, double im) {
    sides[side][2 * element] = re;
    sides[side][2 * element + 1] = im;
  }

  /** Multiplies one entry by re + j·im. */
  public void multiply(int side, int element, double re, double im) {
    double x = re(side, element);
    double y = im(side, element);
    set(side, element, x * re - y * im, x * im + y * re);
  }

  public Coefficients set(Coefficients source) {
    for (int side = 0; side < Shape.SIDES; side++) {
      System.arraycopy(source.sides[side], 0, sides[side], 0, sides[side].length);
    }
    return this;
  }

  /** this += factor · other. */
  public Coefficients add(double factor, Coefficients other) {
    for (int side = 0; side < Shape.SIDES; side++) {
      Vectors.add(sides[side], factor, other.sides[side], sides[side].length);
    }
    return this;
  }

  public double norm() {
    double square = 0;
    for (double[] side : sides) {
      square += Vectors.dot(side, side, side.length);
    }
    return Math.sqrt(square);
  }

  public Coefficients zero() {
    for (double[] side : sides) {
      Arrays.fill(side, 0);
    }
    return this;
  }

  public Coefficients copy() {
    return new Coefficients(sides[0].length / 2).set(this);
  }
}
