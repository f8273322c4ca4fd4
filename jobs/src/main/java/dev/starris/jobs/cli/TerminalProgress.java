package dev.starris.jobs.cli;

import dev.starris.jobs.schedule.Progress;
import java.io.PrintWriter;
import java.text.DecimalFormat;
import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A bar with the rate and the time left, redrawn in place. */
final class TerminalProgress implements ProgressDisplay {
  private static final int WIDTH = 79;
  private static final int REDRAW_MILLIS = 250;

  private final PrintWriter err;
  private volatile Optional<Duration> timeLeft = Optional.empty();
  private @Nullable ProgressBar bar;

  TerminalProgress(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(Progress progress) {
    timeLeft = progress.timeLeft();
    if (bar == null) {
      bar =
          ProgressBar.builder()
              .setInitialMax(progress.rowsWanted())
              .startsFrom(progress.rowsDone(), Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setEtaFunction(state -> timeLeft)
              .showSpeed(new DecimalFormat("0.0"))
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    bar.maxHint(progress.rowsWanted()).stepTo(progress.rowsDone());
  }

  @Override
  public void warn(String message) {
    // The bar starts again on the line below.
    close();
    err.println("warning: " + message);
    err.flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      err.println();
    }
  }

  private void draw(String line) {
    err.print("\r" + line);
    err.flush();
  }
}
