package dev.starris.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Times work in this thread's CPU time, as the peers are timed, so other processes matter little.
 */
final class Stopwatch {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
  private static final CompilationMXBean COMPILER = ManagementFactory.getCompilationMXBean();
  private static final long ROUND_NANOS = 100_000_000;
  private static final long LONGEST_WARM_UP_NANOS = 10_000_000_000L;
  private static final int ROUNDS = 3;

  /** A compilation is counted only when it ends, so one quiet round proves little. */
  private static final long QUIET_NANOS = 600_000_000;

  private Stopwatch() {}

  /** The median of some rounds, once the JIT has compiled next to nothing for a while. */
  static double seconds(DoubleSupplier work) {
    warmUp(work);
    return median(work);
  }

  /** The same for many small pieces of work, which share one warm-up. */
  static double[] secondsOfEach(List<DoubleSupplier> works) {
    warmUp(() -> works.stream().mapToDouble(DoubleSupplier::getAsDouble).sum());
    return works.stream().mapToDouble(Stopwatch::median).toArray();
  }

  /** The time of one call, for work that is warm already. */
  static double once(Runnable work) {
    long start = THREADS.getCurrentThreadCpuTime();
    work.run();
    return (THREADS.getCurrentThreadCpuTime() - start) / 1e9;
  }

  static void warmUp(DoubleSupplier work) {
    long start = THREADS.getCurrentThreadCpuTime();
    long quietSince = start;
    long now = start;
    while (now - quietSince < QUIET_NANOS && now - start < LONGEST_WARM_UP_NANOS) {
      long before = COMPILER.getTotalCompilationTime();
      round(work);
      now = THREADS.getCurrentThreadCpuTime();
      if (COMPILER.getTotalCompilationTime() - before > 2) {
        quietSince = now;
      }
    }
  }

  private static double median(DoubleSupplier work) {
    double[] rounds = new double[ROUNDS];
    Arrays.setAll(rounds, i -> round(work));
    Arrays.sort(rounds);
    return rounds[ROUNDS / 2];
  }

  /** Uses the work's result, so that the JIT cannot drop it. */
  private static double round(DoubleSupplier work) {
    long start = THREADS.getCurrentThreadCpuTime();
    long elapsed = 0;
    int calls = 0;
    for (; elapsed < ROUND_NANOS; calls++) {
      if (Double.isNaN(work.getAsDouble())) {
        throw new NotMeasuredException("the work gave NaN");
      }
      elapsed = THREADS.getCurrentThreadCpuTime() - start;
    }
    return elapsed / 1e9 / calls;
  }
}
