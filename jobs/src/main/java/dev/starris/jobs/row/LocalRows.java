package dev.starris.jobs.row;

import dev.starris.jobs.study.Point;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** Solves rows on several threads of this process, and hands them over in a fixed order. */
public final class LocalRows<T> {
  /** What a worker thread makes of one row. */
  @FunctionalInterface
  public interface Task<T> {
    T run(RowSolver solver, Point point, long realization);
  }

  /** Long enough to hide the hand-over between threads, short enough for rows to flow. */
  private static final double BATCH_NANOS = 5e6;

  /** How far the other threads may run ahead of one that holds a slow row. */
  private static final int BATCHES_PER_THREAD = 16;

  private record Batch<T>(List<T> rows, long bundles, long nanos) {}

  private final List<List<Point>> bundles;
  private final Submissions submissions;
  private final Task<T> task;

  /** For points whose designs starris makes. */
  public LocalRows(List<Point> points, Task<T> task) {
    this(points, Submissions.NONE, task);
  }

  public LocalRows(List<Point> points, Submissions submissions, Task<T> task) {
    this.submissions = submissions;
    this.bundles = bundles(points);
    this.task = task;
  }

  /**
   * Goes through the realizations from {@code first} up to {@code end}, and for each through the
   * points, until {@code sink} answers false.
   */
  public void solve(long first, long end, int threads, Predicate<List<T>> sink) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    ThreadLocal<RowSolver> solvers = ThreadLocal.withInitial(() -> new RowSolver(submissions));
    Queue<CompletableFuture<Batch<T>>> pending = new ArrayDeque<>();
    long next = first * bundles.size();
    long last = end * bundles.size();
    long size = 1;
    try {
      while (next < last || !pending.isEmpty()) {
        while (next < last && pending.size() < threads * BATCHES_PER_THREAD) {
          long from = next;
          long to = Math.min(from + size, last);
          pending.add(CompletableFuture.supplyAsync(() -> batch(solvers.get(), from, to), pool));
          next = to;
        }
        Batch<T> done = outcome(pending.remove());
        if (!sink.test(done.rows())) {
          return;
        }
        long fitting = (long) (done.bundles() * BATCH_NANOS / Math.max(done.nanos(), 1));
        size = Math.max(1, Math.min(fitting, 2 * done.bundles()));
      }
    } finally {
      pool.shutdownNow();
    }
  }

  /** A refusal, as of a channel file that has gone bad, must reach the user as what it is. */
  private Batch<T> outcome(CompletableFuture<Batch<T>> batch) {
    try {
      return batch.join();
    } catch (CompletionException wrapper) {
      throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
    }
  }

  private Batch<T> batch(RowSolver solver, long from, long to) {
    long start = System.nanoTime();
    List<T> rows = new ArrayList<>();
    for (long i = from; i < to; i++) {
      for (Point point : bundles.get((int) (i % bundles.size()))) {
        long realization = i / bundles.size();
        if (point.designer().isEmpty() || realization < point.realizations()) {
          rows.add(task.run(solver, point, realization));
        }
      }
    }
    return new Batch<>(rows, to - from, System.nanoTime() - start);
  }

  /** Neighbours with one channel and demand stay on one thread, where they share work. */
  private static List<List<Point>> bundles(List<Point> points) {
    List<List<Point>> bundles = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= points.size(); i++) {
      if (i == points.size() || !sharesWork(points.get(start), points.get(i))) {
        bundles.add(points.subList(start, i));
        start = i;
      }
    }
    return bundles;
  }

  private static boolean sharesWork(Point a, Point b) {
    return a.channelGroup() == b.channelGroup()
        && a.demand().equals(b.demand())
        && a.settingsGroup() == b.settingsGroup();
  }
}
