package dev.starris.internal.beams;

import dev.starris.internal.linalg.ComplexCholesky;
import dev.starris.internal.linalg.Matrix;
import dev.starris.internal.linalg.Rows;

/** The MMSE receivers of the dual uplink. They are also the best directions of the beams. */
final class UplinkReceivers {
  /** The rows of (Λ⁻¹ + H H^H)⁻¹ H, normalised. */
  final Matrix directions;

  /** What each user (row) receives through each direction (column). */
  final Matrix received;

  private final int users;
  private final Matrix adjoint;
  private final Matrix gram;
  private final Matrix square;
  private final ComplexCholesky cholesky;

  UplinkReceivers(int users, int antennas) {
    this.users = users;
    adjoint = Matrix.complex(antennas, users);
    gram = Matrix.complex(users, users);
    square = gram.like();
    received = gram.like();
    directions = Matrix.complex(users, antennas);
    cholesky = new ComplexCholesky(users);
  }

  /** Takes the channels that {@link #find} is then given. */
  void load(Matrix h) {
    gram.setProduct(h, adjoint.setAdjoint(h));
  }

  /** ‖h_k‖². */
  double gain(int user) {
    return gram.re[user][user];
  }

  /** Finds the receivers for these uplink powers λ; false if rounding leaves none. */
  boolean find(Matrix h, double[] uplink) {
    square.set(gram);
    for (int k = 0; k < users; k++) {
      square.re[k][k] += 1 / uplink[k];
    }
    if (!cholesky.factor(square)) {
      return false;
    }
    cholesky.invert(square);
    directions.setProduct(square, h);
    for (int k = 0; k < users; k++) {
      directions.scaleRow(k, 1 / Math.sqrt(Rows.energy(directions, k)));
    }
    received.setProduct(h, adjoint.setAdjoint(directions));
    return true;
  }

  /** The gain of a user through its own receiver. */
  double signal(int user) {
    return PowerControl.gain(received, user, user);
  }

  /** The noise and the interference at a user's receiver. */
  double disturbance(int user, double[] uplink) {
    double sum = 1;
    for (int j = 0; j < users; j++) {
      sum += j == user ? 0 : uplink[j] * PowerControl.gain(received, j, user);
    }
    return sum;
  }

  /** Writes the least power's slope in h, from the optimal powers of both directions. */
  void writeSlope(double[] targets, double[] uplink, double[] downlink, Matrix slope) {
    for (int k = 0; k < users; k++) {
      for (int j = 0; j < users; j++) {
        double weight = 2 * uplink[k] * downlink[j] * (j == k ? -1 / targets[k] : 1);
        square.set(k, j, weight * received.re[k][j], weight * received.im[k][j]);
      }
    }
    slope.setProduct(square, directions);
  }
}
