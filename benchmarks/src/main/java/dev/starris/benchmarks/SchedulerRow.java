package dev.starris.benchmarks;

import dev.starris.benchmarks.cluster.SimulatedRun;
import dev.starris.jobs.schedule.EverythingFailsException;
import java.io.IOException;

/** How busy the scheduler keeps a large cluster that has stragglers and a slow store. */
final class SchedulerRow {
  private static final int CORES = 2_000;
  private static final long ROWS = 1_000_000_000;

  /** About the direct method with its certificate at M = 50. */
  private static final double ROW_SECONDS = 1e-3;

  private SchedulerRow() {}

  static void run() {
    SimulatedRun run;
    try {
      run = SimulatedRun.of(CORES, ROWS, ROW_SECONDS);
    } catch (IOException | InterruptedException | EverythingFailsException failure) {
      throw new NotMeasuredException("the simulated run failed: " + failure, failure);
    }
    Report.line(
        "%,d simulated cores: %.1f%% busy, %.1f%% solving rows",
        CORES, 100 * run.busy(), 100 * run.solving());
    Report.line(
        "%,d rows in %s: %,d tasks, %,d published files, %s MB live in the whole JVM",
        run.rows(),
        Report.time(run.seconds()),
        run.tasks(),
        run.files(),
        Report.number(run.liveBytes() / 1e6));
  }
}
