package dev.starris.jobs.row;

import dev.starris.Iteration;
import dev.starris.datasets.BadInputException;
import dev.starris.datasets.Sha256;
import dev.starris.jobs.study.Point;
import dev.starris.model.Channel;
import java.util.function.Consumer;

/**
 * Which realizations a client's channels stand for. That decides their random draws: the phases of
 * a random surface, and the errors of an estimate.
 *
 * @param byContent whether the draws follow a channel's entries. A loop over single channels would
 *     otherwise give them all the draws of realization 0.
 */
public record Numbering(long first, boolean byContent) {
  public static final Numbering FROM_ZERO = new Numbering(0, false);
  public static final Numbering BY_CONTENT = new Numbering(0, true);

  /** Reads the first channel's index, or the word {@code content}. */
  public static Numbering parse(String text) {
    if (text.equals("content")) {
      return BY_CONTENT;
    }
    if (!text.matches("[0-9]{1,15}")) {
      throw new BadInputException("realization must be a whole number from 0, not " + text);
    }
    return new Numbering(Long.parseLong(text), false);
  }

  /** The row of the channel at this place among the client's. */
  public ResultRow solve(
      RowSolver solver, Point point, long index, Channel channel, Consumer<Iteration> trace) {
    return byContent
        ? solver.solve(point, hash(channel), channel, trace).numbered(index)
        : solver.solve(point, first + index, channel, trace);
  }

  /** Designs that are stored in the order of the client's channels, whatever their numbers. */
  public Submissions inOrder(Submissions stored) {
    return (point, realization, channel) ->
        stored.at(point, byContent ? 0 : realization - first, channel);
  }

  /** A number that the channel's entries decide, and that is not negative. */
  public static long hash(Channel channel) {
    Sha256 hash = new Sha256().add(channel.g().data).add(channel.v().data);
    channel.d().ifPresent(direct -> hash.add(direct.data));
    return Long.parseUnsignedLong(hash.shortHex(), 16) >>> 1;
  }
}
