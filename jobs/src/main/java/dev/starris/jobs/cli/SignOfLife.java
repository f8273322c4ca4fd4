package dev.starris.jobs.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.LongSupplier;

/** Breaks a long silence, so that a slow row is not taken for a program that hangs. */
final class SignOfLife implements AutoCloseable {
  private static final Duration FIRST = Duration.ofSeconds(30);
  private static final Duration GAP = Duration.ofMinutes(1);
  private static final long LOOK_MILLIS = 1000;

  private final PrintWriter err;
  private final LongSupplier nanoClock;
  private final Timer timer = new Timer("sign of life", true);
  private long quietSinceNanos;
  private Duration due = FIRST;

  SignOfLife(PrintWriter err, LongSupplier nanoClock) {
    this.err = err;
    this.nanoClock = nanoClock;
    quietSinceNanos = nanoClock.getAsLong();
  }

  /** One that watches the time until it is closed. */
  static SignOfLife on(PrintWriter err) {
    SignOfLife sign = new SignOfLife(err, System::nanoTime);
    TimerTask look =
        new TimerTask() {
          @Override
          public void run() {
            sign.look();
          }
        };
    sign.timer.schedule(look, LOOK_MILLIS, LOOK_MILLIS);
    return sign;
  }

  synchronized void rowsArrived() {
    quietSinceNanos = nanoClock.getAsLong();
    due = FIRST;
  }

  synchronized void look() {
    Duration quiet = Duration.ofNanos(nanoClock.getAsLong() - quietSinceNanos);
    if (quiet.compareTo(due) >= 0) {
      due = quiet.plus(GAP);
      err.println("Still solving: the next row has taken " + Screen.clock(quiet) + " so far.");
      err.flush();
    }
  }

  @Override
  public void close() {
    timer.cancel();
  }
}
