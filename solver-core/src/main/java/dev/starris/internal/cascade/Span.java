package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Vectors;
import java.util.ArrayList;
import java.util.List;

/** The span of complex vectors, grown by Gram-Schmidt. */
final class Span {
  /** A vector whose part outside the span is relatively smaller than this lies in it. */
  private static final double ROUNDING = 1e-13;

  private final List<double[]> basis = new ArrayList<>();

  int dimension() {
    return basis.size();
  }

  /** Adds a vector of interleaved real and imaginary parts, and takes over its array. */
  Span add(double[] vector) {
    double largest = Vectors.largestMagnitude(vector, vector.length);
    if (largest == 0) {
      return this;
    }
    Vectors.scale(vector, 1 / largest, vector.length);
    double length = Vectors.norm(vector, vector.length);
    // The second pass removes what rounding left in the first.
    for (int pass = 0; pass < 2; pass++) {
      basis.forEach(axis -> removeAlong(axis, vector));
    }
    double outside = Vectors.norm(vector, vector.length);
    if (!(outside <= ROUNDING * length)) {
      Vectors.scale(vector, 1 / outside, vector.length);
      basis.add(vector);
    }
    return this;
  }

  private static void removeAlong(double[] axis, double[] vector) {
    double re = Vectors.dot(axis, vector, axis.length);
    double im = 0;
    for (int i = 0; i < axis.length; i += 2) {
      im += axis[i] * vector[i + 1] - axis[i + 1] * vector[i];
    }
    for (int i = 0; i < axis.length; i += 2) {
      vector[i] -= re * axis[i] - im * axis[i + 1];
      vector[i + 1] -= re * axis[i + 1] + im * axis[i];
    }
  }
}
