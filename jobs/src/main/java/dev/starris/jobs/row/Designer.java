package dev.starris.jobs.row;

import dev.starris.Iteration;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.util.function.Consumer;

/**
 * Turns a problem into a design, or gives the reason why there is none. It never scores its own
 * work: {@link RowSolver} has the evaluator do that. One thread uses it at a time.
 */
@FunctionalInterface
public interface Designer {
  /**
   * Designs for a point's demand and surface on this channel.
   *
   * @param realization gives the {@link Point#designSeed}, which decides all that is drawn at
   *     random
   * @param trace hears of each iteration of the paper's Algorithms 1 and 2
   */
  Proposal design(Point point, Channel channel, long realization, Consumer<Iteration> trace);
}
