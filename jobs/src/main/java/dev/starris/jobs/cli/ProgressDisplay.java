package dev.starris.jobs.cli;

import dev.starris.jobs.schedule.ProgressListener;
import java.io.PrintWriter;

/** Shows how far a run has come. */
interface ProgressDisplay extends ProgressListener, AutoCloseable {
  /** A bar where the launcher says that standard error is a terminal, and else plain lines. */
  static ProgressDisplay on(PrintWriter err) {
    return Boolean.getBoolean("starris.terminal")
        ? new TerminalProgress(err)
        : new LogProgress(err, System::nanoTime);
  }

  @Override
  void close();
}
