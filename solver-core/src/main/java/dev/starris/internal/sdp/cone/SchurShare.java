package dev.starris.internal.sdp.cone;

import dev.starris.internal.linalg.Matrix;

/**
 * Computes what one block adds to the Schur complement, the matrix of the linear system that each
 * interior-point iteration solves. Entry (i, j) gains ⟨A_i, W A_j W⟩, where W is the present
 * scaling of the block.
 */
public interface SchurShare {
  /** Adds to the lower triangle. */
  void addTo(Matrix schur);
}
