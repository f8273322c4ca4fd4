package dev.starris.jobs.schedule;

import dev.starris.jobs.store.read.Coverage;
import dev.starris.jobs.store.read.Ranges;
import dev.starris.jobs.store.read.RowFile;
import java.util.List;

/**
 * All that the driver hears of a task: which rows it committed, what they cost, and their faults.
 */
public record Receipt(RowFile file, List<PointTime> times, Faults faults) {
  /**
   * The time that the realizations {@code from} to {@code to - 1} of one point took, and their
   * faults.
   */
  public record PointTime(String point, int from, int to, double seconds, Faults faults) {
    public PointTime(String point, int from, int to, double seconds) {
      this(point, from, to, seconds, Faults.NONE);
    }
  }

  static Coverage rows(List<PointTime> times) {
    Coverage rows = new Coverage();
    times.forEach(time -> rows.add(time.point(), Ranges.of(time.from(), time.to())));
    return rows;
  }
}
