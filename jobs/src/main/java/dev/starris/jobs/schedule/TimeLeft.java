package dev.starris.jobs.schedule;

import java.time.Duration;
import java.util.Optional;

/**
 * Estimates how long a run has to go, once that can be trusted. Each slot's first tasks run before
 * the JIT has compiled the solver, and their rows can cost a hundred times too much.
 */
final class TimeLeft {
  private static final int TASKS_PER_SLOT = 3;
  private static final double SECONDS_PER_SLOT = 5;

  /** After this share of the rows, the measured points may stand for the others. */
  private static final double FAIR_SAMPLE = 0.1;

  private final Backlog backlog;
  private final Costs costs;
  private boolean trusted;

  TimeLeft(Backlog backlog, Costs costs) {
    this.backlog = backlog;
    this.costs = costs;
  }

  /** Rounded up to whole seconds, so that it is zero only at the end. */
  Optional<Duration> on(int slots) {
    long rowsLeft = backlog.rowsWanted() - backlog.rowsDone();
    if (rowsLeft == 0) {
      return Optional.of(Duration.ZERO);
    }
    if (slots == 0) {
      return Optional.empty();
    }
    trusted = trusted || (isWarm(slots) && coversTheSweep(rowsLeft));
    double seconds = backlog.secondsLeft(costs) / (double) Math.min(slots, rowsLeft);
    return trusted ? Optional.of(Duration.ofSeconds((long) Math.ceil(seconds))) : Optional.empty();
  }

  private boolean isWarm(int slots) {
    return costs.tasksMeasured() >= (long) TASKS_PER_SLOT * slots
        && costs.secondsMeasured() >= SECONDS_PER_SLOT * slots;
  }

  private boolean coversTheSweep(long rowsLeft) {
    return backlog.everyPointIsMeasured(costs)
        || (double) costs.rowsMeasured() >= FAIR_SAMPLE * (double) rowsLeft;
  }
}
