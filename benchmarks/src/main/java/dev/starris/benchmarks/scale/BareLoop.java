package dev.starris.benchmarks.scale;

import dev.starris.jobs.row.RowSolver;
import dev.starris.jobs.study.Point;
import dev.starris.jobs.study.Study;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.Stream;

/** The peer of a Spark run: two threads that solve a study's rows, and store nothing. */
final class BareLoop {
  private static final int THREADS = 2;

  private BareLoop() {}

  /** Takes the study as {@code KEY=VALUE} arguments, and prints the loop's seconds. */
  public static void main(String[] settings) throws InterruptedException {
    Study study = Study.of(settings);
    AtomicLong next = new AtomicLong();
    DoubleAdder watts = new DoubleAdder();
    long start = System.nanoTime();
    for (Thread thread :
        Stream.generate(() -> started(study, next, watts)).limit(THREADS).toList()) {
      thread.join();
    }
    System.out.println((System.nanoTime() - start) / 1e9);
    if (!(watts.sum() > 0)) {
      throw new IllegalStateException("no row has a design");
    }
  }

  private static Thread started(Study study, AtomicLong next, DoubleAdder watts) {
    Thread thread = new Thread(() -> watts.add(solve(study, next)));
    thread.start();
    return thread;
  }

  private static double solve(Study study, AtomicLong next) {
    RowSolver solver = new RowSolver();
    double watts = 0;
    for (long index; (index = next.getAndIncrement()) < study.realizations(); ) {
      for (Point point : study.points()) {
        Double power = solver.solve(point, index).powerWatts();
        watts += power == null ? 0 : power;
      }
    }
    return watts;
  }
}
