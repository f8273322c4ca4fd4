package dev.starris.jobs.cli;

import dev.starris.jobs.schedule.Progress;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Plain lines, which come less often as the run gets older. */
final class LogProgress implements ProgressDisplay {
  private static final double MIN_GAP_SECONDS = 10;
  private static final double MAX_GAP_SECONDS = 300;
  private static final double GAP_PER_AGE = 0.25;
  private static final double SILENCE_SECONDS = 30;

  private final PrintWriter err;
  private final LongSupplier nanoClock;
  private long startNanos;
  private long rowsAtStart = -1;
  private long rowsSeen;
  private double seenSeconds;
  private double dueSeconds = MIN_GAP_SECONDS;

  LogProgress(PrintWriter err, LongSupplier nanoClock) {
    this.err = err;
    this.nanoClock = nanoClock;
  }

  @Override
  public void accept(Progress progress) {
    if (rowsAtStart < 0) {
      rowsAtStart = progress.rowsDone();
      rowsSeen = rowsAtStart;
      startNanos = nanoClock.getAsLong();
      return;
    }
    double seconds = (nanoClock.getAsLong() - startNanos) / 1e9;
    if (progress.rowsDone() != rowsSeen) {
      rowsSeen = progress.rowsDone();
      seenSeconds = seconds;
    }
    boolean finished = progress.rowsDone() == progress.rowsWanted();
    if (seconds < dueSeconds && !finished) {
      return;
    }
    dueSeconds =
        seconds + Math.min(MAX_GAP_SECONDS, Math.max(MIN_GAP_SECONDS, GAP_PER_AGE * seconds));
    String time =
        finished
            ? ", done in " + Screen.clock(Duration.ofSeconds(Math.round(seconds)))
            : progress.timeLeft().map(left -> ", " + Screen.clock(left) + " left").orElse("");
    err.printf(
        Locale.ROOT,
        "%,d of %,d rows (%d%%), %,.1f rows/s%s%n",
        progress.rowsDone(),
        progress.rowsWanted(),
        100 * progress.rowsDone() / progress.rowsWanted(),
        (double) (progress.rowsDone() - rowsAtStart) / seconds,
        time);
    if (seconds - seenSeconds >= SILENCE_SECONDS) {
      err.printf(
          "Still solving: no row has arrived for %s.%n",
          Screen.clock(Duration.ofSeconds((long) (seconds - seenSeconds))));
    }
    err.flush();
  }

  @Override
  public void warn(String message) {
    err.println("warning: " + message);
    err.flush();
  }

  @Override
  public void close() {
    err.flush();
  }
}
