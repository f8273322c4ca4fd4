package dev.starris.jobs.schedule;

import java.util.ArrayList;
import java.util.List;

/**
 * Sizes tasks by measured cost. They start tiny, grow with the run's age, since what a task costs
 * to launch and what a kill loses both matter relative to it, and shrink as the work runs out, so
 * that all slots finish together (guided self-scheduling).
 */
final class ShardSizer {
  private static final double MIN_SECONDS = 0.4;
  private static final double YOUNG_RUN_SECONDS = 3;
  private static final double MAX_SECONDS = 20;
  private static final double OVERRUN = 1.5;
  private static final double MAX_TASKS_PER_SECOND = 1000;
  private static final long FIRST_ROWS = 10;
  private static final long ROW_GROWTH = 16;

  private final Backlog backlog;
  private final Costs costs;

  ShardSizer(Backlog backlog, Costs costs) {
    this.backlog = backlog;
    this.costs = costs;
  }

  /** Up to {@code count} shards; none if no row waits. */
  List<Shard> next(int count, int slots, double runSeconds) {
    // Spark launches every task from the driver.
    double shortest = Math.max(MIN_SECONDS, slots / MAX_TASKS_PER_SECOND);
    double longest = Math.min(MAX_SECONDS, Math.max(YOUNG_RUN_SECONDS, runSeconds / 5));
    double share = backlog.secondsWaiting(costs) / (tasksToCome(slots) * slots);
    double seconds = Math.max(shortest, Math.min(longest, share));
    long rows = Math.max(FIRST_ROWS, ROW_GROWTH * costs.rowsMeasured());
    List<Shard> shards = new ArrayList<>();
    while (shards.size() < count) {
      List<Shard.Stretch> stretches = backlog.take(costs, seconds, rows);
      if (stretches.isEmpty()) {
        break;
      }
      shards.add(new Shard(stretches, OVERRUN * seconds));
    }
    return shards;
  }

  /**
   * Into how many tasks a slot's share of the waiting work is cut. Among thousands of tasks some
   * are sure to stall, and they should still end with the others.
   */
  private static double tasksToCome(int slots) {
    return Math.min(10, 2 + slots / 200.0);
  }
}
