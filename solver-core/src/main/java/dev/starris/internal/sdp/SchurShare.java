package dev.starris.internal.sdp;

import dev.starris.internal.linalg.Matrix;

/** One block's share of the Schur complement: ⟨A_i, W A_j W⟩ at its cone's present scaling. */
interface SchurShare {
  /** Adds to the lower triangle. */
  void addTo(Matrix schur);
}
