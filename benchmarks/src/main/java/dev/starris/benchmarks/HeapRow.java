package dev.starris.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.starris.Solver;
import dev.starris.SolverSettings;
import dev.starris.model.Channel;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import dev.starris.model.Traffic;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;

/** The memory of one worker that solves every scheme and traffic with the default settings. */
final class HeapRow {
  private static final int ELEMENTS = 50;

  private HeapRow() {}

  static void run() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<Channel> channels = PaperSetting.channels(ELEMENTS, 4);
    Solver solver = new Solver(SolverSettings.defaults());
    // The Vector API allocates until the JIT has compiled the kernels.
    Stopwatch.seconds(() -> solveAll(solver, channels));
    long before = threads.getCurrentThreadAllocatedBytes();
    int rows = solveAll(solver, channels);
    double allocated = (threads.getCurrentThreadAllocatedBytes() - before) / 1e6 / rows;
    double live = liveMegabytes(solver);
    Report.line(
        "M = %d: %s MB live in the whole JVM, %s MB allocated a row",
        ELEMENTS, Report.number(live), Report.number(allocated));
  }

  private static double liveMegabytes(Solver kept) {
    try {
      System.gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    } finally {
      Reference.reachabilityFence(kept);
    }
  }

  private static int solveAll(Solver solver, List<Channel> channels) {
    int rows = 0;
    for (Channel channel : channels) {
      for (Traffic traffic : Traffic.values()) {
        for (Scheme scheme : Scheme.values()) {
          Workload.power(
              solver.solve(
                  channel, PaperSetting.demand(Objective.POWER, traffic), Surface.of(scheme)));
          rows++;
        }
      }
    }
    return rows;
  }
}
