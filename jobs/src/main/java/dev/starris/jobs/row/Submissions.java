package dev.starris.jobs.row;

import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;

/** Where the designs come from at the points that have a {@link Point#designer}. Thread-safe. */
@FunctionalInterface
public interface Submissions {
  /** For studies without such points. */
  Submissions NONE =
      (point, realization, channel) -> {
        throw new IllegalStateException("only the command line can give a designer");
      };

  /**
   * Asks the point's designer.
   *
   * @throws java.util.concurrent.CancellationException if the run ends before the answer comes
   */
  Submission at(Point point, long realization, Channel channel);
}
