package dev.starris.jobs.cli;

import dev.starris.jobs.schedule.Progress;
import java.io.PrintWriter;
import java.util.function.Consumer;

/** Shows how far a run has come. */
interface ProgressDisplay extends Consumer<Progress>, AutoCloseable {
  /** A bar where the launcher says that standard error is a terminal, and else plain lines. */
  static ProgressDisplay on(PrintWriter err) {
    return Boolean.getBoolean("starris.terminal")
        ? new TerminalProgress(err)
        : new LogProgress(err, System::nanoTime);
  }

  @Override
  void close();
}
