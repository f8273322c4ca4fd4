package dev.starris.jobs.row;

import dev.starris.model.Design;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a user's program or file gives for one row, before anything is checked but its sizes. */
public sealed interface Submission {
  /** A surface with its beams. Under NOMA it may leave the decoding order open. */
  record Whole(Design design) implements Submission {}

  /** The coefficients or the scattering of a design, which are to get the best beams. */
  record SurfaceOnly(Design surface) implements Submission {}

  /** No design, and why. */
  record Absent(RowStatus status, String reason) implements Submission {}

  /**
   * One of the others, as a program gave it.
   *
   * @param seconds how long the program took, without any work of starris's
   * @param remark goes into the message of a row that has no other
   * @param extra its own numbers by name
   * @param trace its design after each iteration
   */
  record Timed(
      Submission content,
      double seconds,
      @Nullable String remark,
      Map<String, Double> extra,
      List<Submission> trace)
      implements Submission {}
}
