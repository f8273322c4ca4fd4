package dev.starris.jobs.schedule;

import java.util.List;

/**
 * The rows of one task.
 *
 * @param secondsAllowed after this time the task starts no further row, and the rest is handed out
 *     again; so a wrong guess of the cost does no harm
 */
public record Shard(List<Stretch> stretches, double secondsAllowed) {
  /** Points that share their channels, for the realizations {@code from} to {@code to - 1}. */
  public record Stretch(List<String> points, int from, int to) {
    long rows() {
      return (long) points.size() * (to - from);
    }
  }
}
