package dev.starris.jobs.schedule;

import dev.starris.jobs.store.RowFile;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that the driver hears of a task: which rows it committed, and what they cost.
 *
 * @param failedRows how many of the rows have the status {@code failed}
 * @param firstFailure the message of the first of those
 */
public record Receipt(
    RowFile file, List<Stint> stints, long failedRows, @Nullable String firstFailure) {
  /** The time that the realizations {@code from} to {@code to - 1} of one point took. */
  public record Stint(String point, int from, int to, double seconds) {}
}
