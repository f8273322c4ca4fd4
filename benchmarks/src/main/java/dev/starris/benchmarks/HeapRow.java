package dev.starris.benchmarks;

import dev.starris.Result;
import dev.starris.SolverSettings;
import dev.starris.model.Aim;
import dev.starris.model.Channel;
import dev.starris.model.Objective;
import dev.starris.model.Scheme;
import dev.starris.model.Surface;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;

/** The most heap that one row holds, from collections while another thread solves it. */
final class HeapRow {
  /** Each pause is a quarter longer, so that a slow row is not held up by the collections. */
  private static final long FIRST_PAUSE_NANOS = 5_000_000;

  private static final long LONGEST_PAUSE_NANOS = 1_000_000_000;

  private HeapRow() {}

  static void run() {
    Size limits =
        new Size(
            SolverSettings.MAX_USERS, SolverSettings.MAX_ELEMENTS, SolverSettings.MAX_ANTENNAS);
    Size paper = new Size(2, 50, 2);
    Size grouped = new Size(4, SolverSettings.MAX_GROUPED_ELEMENTS, 4);
    Report.header("problem", "(users, M, N)", "heap");
    List.of(
            Case.of("default method", paper, Aim.of(Objective.POWER).withTargets(paper.each(1)))
                .with(SolverSettings.defaults()),
            Cases.formula(new Size(4, 1000, 4)),
            Cases.sumRate(limits),
            Cases.formula(limits),
            Case.of("one group", grouped, Cases.sumRate(grouped).aim())
                .with(Surface.of(Scheme.ES).withGroupSize(grouped.elements())))
        .forEach(HeapRow::measure);
  }

  private static void measure(Case problem) {
    Function<Channel, Result> solver = problem.solver();
    Channel channel = problem.size().channels(1).get(0);
    CompletableFuture<Result> row = CompletableFuture.supplyAsync(() -> solver.apply(channel));
    long most = 0;
    long pause = FIRST_PAUSE_NANOS;
    do {
      LockSupport.parkNanos(pause);
      pause = Math.min(pause + pause / 4, LONGEST_PAUSE_NANOS);
      most = Math.max(most, liveBytes());
    } while (!row.isDone());
    Workload.power(row.join());
    Report.row(problem.name(), problem.size().toString(), Report.number(most / 1e6) + " MB");
  }

  /** As the collection left it: the solving thread goes on to allocate at once. */
  private static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
