package dev.starris.jobs.row;

import dev.starris.model.Design;
import org.ejml.data.ZMatrixRMaj;

/** What a user's program or file gives for one row, before anything is checked but its sizes. */
public sealed interface Submission {
  /** A surface with its beams. Under NOMA it may leave the decoding order open. */
  record Whole(Design design) implements Submission {}

  /** A row of coefficients for each user, which is to get the best beams. */
  record SurfaceOnly(ZMatrixRMaj coefficients) implements Submission {}

  /** No design, and why. */
  record Absent(RowStatus status, String reason) implements Submission {}
}
