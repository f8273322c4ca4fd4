package dev.starris.internal.bounds.beam;

import dev.starris.internal.cascade.Shape;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The most that any surface of one kind makes of x Re(Σ c_t u_t) + y Re(Σ c_r u_r), where u is what
 * each path passes on of a fixed beam. The elements choose independently, so this has a closed
 * form. It is convex in u.
 */
final class SurfaceReach {
  /** Finer phases lose less than a bound of their own could show. */
  private static final int MAX_BITS = 4;

  private final Shape shape;
  private final Scheme scheme;
  private final boolean quantised;
  private final int levels;

  /** The grid's phases from 0° to 45°, into which every phase can be mirrored. */
  private final double[] gridCos;

  private final double[] gridSin;

  /** By side: the elements that can serve it. */
  private final int[][] serves;

  /** By side and element: the most that a phase of the grid makes of u. */
  private final double[][] best;

  private double[][] paths = {};

  SurfaceReach(Shape shape, Surface surface) {
    this.shape = shape;
    scheme = surface.scheme();
    quantised = surface.phaseBits().isPresent();
    levels = 1 << surface.phaseBits().orElse(0);
    serves = new int[Shape.SIDES][];
    Arrays.setAll(
        serves,
        side ->
            IntStream.range(0, shape.elements())
                .filter(m -> shape.reaches(scheme, m, side))
                .toArray());
    gridCos = new double[levels / 8 + 1];
    gridSin = gridCos.clone();
    for (int level = 0; level < gridCos.length; level++) {
      gridCos[level] = StrictMath.cos(2 * Math.PI * level / levels);
      gridSin[level] = StrictMath.sin(2 * Math.PI * level / levels);
    }
    best = new double[Shape.SIDES][shape.elements()];
  }

  /** Whether the surface has coarse phases, or is ES with coupled ones. */
  static boolean suits(Surface surface) {
    return surface.phaseBits().isPresent()
        ? surface.phaseBits().getAsInt() <= MAX_BITS
        : surface.scheme() == Scheme.ES && surface.couplesPhases();
  }

  /** Takes u by side, as real and imaginary parts of each element and then of the direct link. */
  void load(double[][] u) {
    paths = u;
    for (int side = 0; quantised && side < shape.sides(); side++) {
      double[] parts = u[side];
      double[] most = best[side];
      for (int m : serves[side]) {
        most[m] = onGrid(Math.abs(parts[2 * m]), Math.abs(parts[2 * m + 1]));
      }
    }
  }

  double at(double x, double y) {
    int direct = 2 * shape.elements();
    return x * paths[0][direct] + y * paths[1][direct] + (quantised ? split(x, y) : coupled(x, y));
  }

  /** Every grid has a mirror image of each phase in the first quadrant. */
  private double onGrid(double re, double im) {
    if (levels == 2) {
      return re;
    }
    double large = larger(re, im);
    double most = large;
    for (int level = 1; level < gridCos.length; level++) {
      most = larger(most, gridCos[level] * large + gridSin[level] * (re + im - large));
    }
    return most;
  }

  /** Math.max is much slower, and a branch would be mispredicted. */
  private static double larger(double a, double b) {
    return 0.5 * (a + b + Math.abs(a - b));
  }

  private double split(double x, double y) {
    double[] t = best[0];
    double[] r = best[1];
    double sum = 0;
    switch (scheme) {
      case ES -> {
        for (int m = 0; m < t.length; m++) {
          sum += Math.sqrt(x * x * t[m] * t[m] + y * y * r[m] * r[m]);
        }
      }
      case UES -> {
        double other = 0;
        for (int m = 0; m < t.length; m++) {
          sum += x * t[m];
          other += y * r[m];
        }
        sum = Math.sqrt(sum * sum + other * other);
      }
      case MS, CONVENTIONAL, TS -> {
        for (int m = 0; m < t.length; m++) {
          sum += larger(x * t[m], y * r[m]);
        }
      }
    }
    return sum;
  }

  /** Coupled coefficients are (p + q) / 2 and (p − q) / 2, for any two phasors p and q. */
  private double coupled(double x, double y) {
    double sum = 0;
    for (int i = 0; i < 2 * shape.elements(); i += 2) {
      double tRe = x * paths[0][i];
      double tIm = x * paths[0][i + 1];
      double rRe = y * paths[1][i];
      double rIm = y * paths[1][i + 1];
      sum += Math.sqrt((tRe + rRe) * (tRe + rRe) + (tIm + rIm) * (tIm + rIm));
      sum += Math.sqrt((tRe - rRe) * (tRe - rRe) + (tIm - rIm) * (tIm - rIm));
    }
    return sum / 2;
  }
}
