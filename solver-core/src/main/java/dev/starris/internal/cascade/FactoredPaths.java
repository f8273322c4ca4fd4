package dev.starris.internal.cascade;

import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;
import org.ejml.data.ZMatrixRMaj;

/**
 * The channels as one matrix product, h = (conj v ∘ c) G + d^H. All users share G, so it stays in
 * the cache, which a matrix H_k for each of many users would not.
 */
final class FactoredPaths implements Paths {
  private final Shape shape;
  private final Matrix incoming;
  private final Matrix incomingAdjoint;

  /** The rows conj v and d^H, in the cascade's units. */
  private final Matrix outgoing;

  private final Matrix direct;

  /** A row of coefficients, or of their slopes, for each side. */
  private final Matrix sides;

  /** The rows conj v ∘ c, or their slopes. */
  private final Matrix passed;

  FactoredPaths(Shape shape) {
    this.shape = shape;
    incoming = Matrix.complex(shape.elements(), shape.antennas());
    incomingAdjoint = Matrix.complex(shape.antennas(), shape.elements());
    outgoing = Matrix.complex(shape.users(), shape.elements());
    direct = Matrix.complex(shape.users(), shape.antennas());
    sides = Matrix.complex(Shape.SIDES, shape.elements());
    passed = outgoing.like();
  }

  void loadIncoming(ZMatrixRMaj g) {
    for (int m = 0; m < shape.elements(); m++) {
      for (int n = 0; n < shape.antennas(); n++) {
        incoming.set(m, n, g.getReal(m, n), g.getImag(m, n));
      }
    }
    incomingAdjoint.setAdjoint(incoming);
  }

  /** Takes one user's rows of v and d, each times its factor. */
  void loadUser(int user, ZMatrixRMaj v, double vFactor, ZMatrixRMaj d, double dFactor) {
    copyConjugate(v, user, vFactor, outgoing);
    copyConjugate(d, user, dFactor, direct);
  }

  @Override
  public int elements() {
    return shape.elements();
  }

  @Override
  public Matrix newChannels() {
    return direct.like();
  }

  @Override
  public Matrix channels(Coefficients coefficients, Matrix h) {
    for (int side = 0; side < Shape.SIDES; side++) {
      double[] c = coefficients.sides[side];
      double[] re = sides.re[side];
      double[] im = sides.im[side];
      for (int m = 0; m < sides.columns; m++) {
        re[m] = c[2 * m];
        im[m] = c[2 * m + 1];
      }
    }
    passed.zero();
    for (int k = 0; k < shape.users(); k++) {
      Rows.addProduct(passed, k, outgoing, k, sides, shape.side(k));
    }
    return h.set(direct).addProduct(1, passed, incoming);
  }

  @Override
  public void pullBack(Matrix channelSlope, Coefficients slope) {
    passed.setProduct(channelSlope, incomingAdjoint);
    sides.zero();
    for (int k = 0; k < shape.users(); k++) {
      Rows.addConjugateProduct(sides, shape.side(k), outgoing, k, passed, k);
    }
    for (int side = 0; side < Shape.SIDES; side++) {
      double[] c = slope.sides[side];
      double[] re = sides.re[side];
      double[] im = sides.im[side];
      for (int m = 0; m < sides.columns; m++) {
        c[2 * m] = re[m];
        c[2 * m + 1] = im[m];
      }
    }
  }

  private static void copyConjugate(ZMatrixRMaj links, int row, double factor, Matrix target) {
    for (int j = 0; j < target.columns; j++) {
      target.set(row, j, factor * links.getReal(row, j), -factor * links.getImag(row, j));
    }
  }
}
