package dev.starris.jobs.schedule;

import java.util.function.Consumer;

/** Hears how a run goes, on the scheduler's thread. */
public interface ProgressListener extends Consumer<Progress> {
  /** Something went wrong that the run puts right by itself. */
  default void warn(String message) {}
}
