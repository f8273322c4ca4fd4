package dev.starris.benchmarks.cluster;

import static dev.starris.benchmarks.cluster.SlowStore.OPERATIONS_PER_RENAME;
import static dev.starris.benchmarks.cluster.SlowStore.OPERATION_SECONDS;

import dev.starris.jobs.schedule.Faults;
import dev.starris.jobs.schedule.Receipt;
import dev.starris.jobs.schedule.Shard;
import dev.starris.jobs.schedule.Workers;
import dev.starris.jobs.store.read.RowFile;
import dev.starris.jobs.store.write.Merged;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Cores that only let time pass. A slow task does all its rows, whatever time it was allowed. */
final class SimulatedWorkers implements Workers, AutoCloseable {
  private static final double SLOW_SHARE = 0.01;
  private static final double SLOWDOWN = 10;
  private static final double LAUNCH_SECONDS = 0.03;
  private static final long BYTES_PER_ROW = 50;

  // A merge as FileMerger does it: it checks each file, and then copies or encodes it.
  private static final long ROWS_WORTH_COPYING = 4_000;
  private static final long HELD_BYTES = 512 << 10;
  private static final double COPY_SECONDS_PER_ROW = 2e-6;
  private static final double ENCODE_SECONDS_PER_ROW = 1e-5;
  private static final int OPERATIONS_PER_READ = 4;
  private static final int FILES_CHECKED_AT_ONCE = 16;

  /** A task looks for the manifest, creates and closes its file, and renames it. */
  private static final double TASK_STORE_SECONDS = (3 + OPERATIONS_PER_RENAME) * OPERATION_SECONDS;

  private record Task(double seconds, Runnable answer) {}

  private final int cores;
  private final double rowSeconds;
  private final Random random = new Random(1);
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final Deque<Task> waiting = new ArrayDeque<>();
  private int running;
  private long tasks;
  private double busySeconds;
  private double solvingSeconds;

  SimulatedWorkers(int cores, double rowSeconds) {
    this.cores = cores;
    this.rowSeconds = rowSeconds;
  }

  @Override
  public int slots() {
    return cores;
  }

  @Override
  public List<CompletableFuture<Receipt>> compute(List<Shard> shards) {
    return shards.stream().map(this::compute).toList();
  }

  private synchronized CompletableFuture<Receipt> compute(Shard shard) {
    double slowdown = slowdown();
    List<Receipt.PointTime> times = new ArrayList<>();
    long rows = 0;
    for (Shard.Stretch stretch : shard.stretches()) {
      int count = stretch.to() - stretch.from();
      for (String point : stretch.points()) {
        times.add(
            new Receipt.PointTime(
                point, stretch.from(), stretch.to(), count * rowSeconds * slowdown));
        rows += count;
      }
    }
    double solving = (double) rows * rowSeconds * slowdown;
    solvingSeconds += solving;
    Receipt receipt = new Receipt(newFile(rows), times, Faults.NONE);
    CompletableFuture<Receipt> answer = new CompletableFuture<>();
    waiting.addLast(
        new Task(solving + slowdown * TASK_STORE_SECONDS, () -> answer.complete(receipt)));
    launch();
    return answer;
  }

  @Override
  public synchronized CompletableFuture<Merged> merge(List<RowFile> staged) {
    long rows = staged.stream().mapToLong(RowFile::rows).sum();
    boolean copied = rows >= ROWS_WORTH_COPYING * staged.size();
    long large = staged.stream().filter(file -> file.bytes() > HELD_BYTES).count();
    double operations =
        OPERATIONS_PER_READ * Math.ceil((double) staged.size() / FILES_CHECKED_AT_ONCE)
            + (double) large * (copied ? 1 : OPERATIONS_PER_READ);
    double seconds =
        TASK_STORE_SECONDS
            + operations * OPERATION_SECONDS
            + (double) rows * (copied ? COPY_SECONDS_PER_ROW : ENCODE_SECONDS_PER_ROW);
    Merged merged = new Merged(newFile(rows), List.of());
    CompletableFuture<Merged> answer = new CompletableFuture<>();
    waiting.addFirst(new Task(slowdown() * seconds, () -> answer.complete(merged)));
    launch();
    return answer;
  }

  @Override
  public void cancel() {
    throw new UnsupportedOperationException("a simulated run is never stopped");
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }

  synchronized long tasks() {
    return tasks;
  }

  /** Core-seconds in tasks, merges included. The time to launch them counts as idle. */
  synchronized double busySeconds() {
    return busySeconds;
  }

  synchronized double solvingSeconds() {
    return solvingSeconds;
  }

  private double slowdown() {
    return random.nextDouble() < SLOW_SHARE ? SLOWDOWN : 1;
  }

  private RowFile newFile(long rows) {
    return new RowFile("staging/" + tasks++ + ".parquet", rows, BYTES_PER_ROW * rows);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Ending a task cannot fail.
  private void launch() {
    for (; running < cores && !waiting.isEmpty(); running++) {
      Task task = waiting.removeFirst();
      busySeconds += task.seconds();
      long delay = FastClock.realNanos(LAUNCH_SECONDS + task.seconds());
      timer.schedule(() -> end(task), delay, TimeUnit.NANOSECONDS);
    }
  }

  private synchronized void end(Task task) {
    running--;
    launch();
    task.answer().run();
  }
}
